// What every command of `studless` is written with.
import { usageError } from "./errors";

export {
  type Command,
  defineCommand,
  type Flag,
  type FlagValues,
} from "../support/command-line/flags";

/** Reads a flag that counts something. */
export function positiveInteger(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw usageError("bad-flag-value", `--${flag}`, text, "a whole number above 0");
}
