import { readText } from "../support/text";

/** For a guess at what a file is. Running it will say what is wrong with it. */
export function readTextIfAny(file: string): string {
  try {
    return readText(file);
  } catch {
    return "";
  }
}
