import { version } from "../../package.json";
import { readCommandLine } from "../support/command-line/program";
import type { Command } from "./command";
import { COMMANDS } from "./commands";
import { checkPinnedVersion } from "./pinned-version";
import { printFailure } from "./print";

const STUDLESS = {
  name: "studless",
  version,
  about: "Roblox development without Studio",
  summaries: COMMANDS,
  examples: ["studless init", "studless test --watch"],
};

/**
 * Runs the command line, and resolves to the exit code. `command` is the one that it names, and
 * `onWorked` is called if that ran to its end, whatever it found.
 */
export async function main(
  args: string[],
  command: Command | undefined,
  onWorked: () => void,
): Promise<number> {
  try {
    const work = readCommandLine(STUDLESS, args, () => command);
    if (!work) return 0;
    checkPinnedVersion(process.cwd(), version);
    const exitCode = await work();
    onWorked();
    return exitCode;
  } catch (error) {
    return printFailure(error);
  }
}
