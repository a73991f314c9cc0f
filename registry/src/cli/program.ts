import type { Command } from "../../../src/support/command-line/flags";
import { readCommandLine } from "../../../src/support/command-line/program";
import { version } from "../../package.json";
import * as accounts from "./accounts";
import { command as check } from "./check";
import { command as importIndex } from "./import";
import { examples, PROGRAM } from "./options";
import { command as remove } from "./remove";
import { command as serve } from "./serve";

export const COMMANDS = { serve, ...accounts, import: importIndex, remove, check };

const SUMMARIES: Record<keyof typeof COMMANDS, string> = {
  serve: "Run the registry",
  token: "Print a new token, creating the user if need be",
  tokens: "List a user's tokens, as JSON lines",
  revoke: "Revoke a token",
  owner: "Give a scope to a user, as after an import",
  audit: "Print the latest changes, as JSON lines",
  import: "Import a Wally index, from a folder or git URL. Run it again to resume",
  remove: "Delete a version and its archive for good; its number stays taken",
  check: "Verify every archive, and that the database agrees with itself",
};

export function readRegistryCommandLine(args: string[]): ReturnType<typeof readCommandLine> {
  const about = "A package registry for Studless and Wally";
  const program = {
    name: PROGRAM,
    version,
    about,
    summaries: SUMMARIES,
    examples: examples("serve"),
  };
  const commands = new Map<string, Command>(Object.entries(COMMANDS));
  return readCommandLine(program, args, (name) => commands.get(name));
}
