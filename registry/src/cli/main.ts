import { CommanderError } from "commander";
import { messageOf, StudlessError } from "../../../src/support/errors";
import { createProgram } from "./program";

const WRONG_USAGE = 2;

Promise.resolve()
  .then(() => createProgram().parseAsync())
  .catch((error: unknown) => {
    if (error instanceof CommanderError) {
      // Commander has said what is wrong.
      process.exitCode = error.exitCode && WRONG_USAGE;
      return;
    }
    const hint = error instanceof StudlessError && error.hint ? `\n\nhint: ${error.hint}` : "";
    console.error(`error: ${messageOf(error)}${hint}`);
    process.exitCode = error instanceof StudlessError ? error.exitCode : 1;
  });
