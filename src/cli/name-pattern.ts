import { usageError } from "./errors";

/** Reads the value of `-t`. */
export function namePattern(text: string | undefined): RegExp | undefined {
  try {
    return text === undefined ? undefined : new RegExp(text, "i");
  } catch {
    throw usageError("bad-flag-value", "-t", text ?? "", "a regular expression");
  }
}
