import { Command } from "commander";
import { version } from "../../package.json";
import { addAccountCommands } from "./accounts";
import { addCheckCommand } from "./check";
import { addImportCommand } from "./import";
import { addRemoveCommand } from "./remove";
import { addServeCommand } from "./serve";

export function createProgram(): Command {
  const program = new Command("studless-registry")
    .description("A package registry for Studless and Wally")
    .version(version)
    .addHelpText("after", "\nExample:\n  studless-registry serve --data ./registry-data")
    .exitOverride();
  addServeCommand(program);
  addAccountCommands(program);
  addImportCommand(program);
  addRemoveCommand(program);
  addCheckCommand(program);
  return program;
}
