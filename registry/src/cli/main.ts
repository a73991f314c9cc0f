import { messageOf, StudlessError } from "../../../src/support/errors";
import { readRegistryCommandLine } from "./program";

async function main(args: string[]): Promise<number> {
  try {
    return (await readRegistryCommandLine(args)?.()) ?? 0;
  } catch (error) {
    const hint = error instanceof StudlessError && error.hint ? `\n\nhint: ${error.hint}` : "";
    console.error(`error: ${messageOf(error)}${hint}`);
    return error instanceof StudlessError ? error.exitCode : 1;
  }
}

void main(process.argv.slice(2)).then((exitCode) => (process.exitCode = exitCode));
