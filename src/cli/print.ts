import { type ErrorText, messageOf, StudlessError, systemCode } from "../support/errors";
import { stderr } from "../support/output";
import { inert } from "../support/terminal-text";

function print(label: string, { message, hint }: ErrorText): void {
  const wayOut = hint ? `\n${stderr.style.cyan("hint")}: ${hint}\n` : "";
  stderr.write(inert(`${label}: ${message.replaceAll("\n", "\n  ")}\n${wayOut}`));
}

export function printNote(text: string): void {
  stderr.write(`${stderr.style.dim(inert(text))}\n`);
}

export function printWarning(warning: ErrorText): void {
  print(stderr.style.yellow("warning"), warning);
}

/** Prints whatever a command threw, and returns the exit code. */
export function printFailure(error: unknown): number {
  const label = (code: string): string => stderr.style.red(`error[${code}]`);
  if (error instanceof StudlessError) {
    print(label(error.code), error);
    return error.exitCode;
  }
  if (systemCode(error)) {
    const hint = "Check that the path exists, that you may use it, and that the disk has room";
    print(label("system"), { message: messageOf(error), hint });
    return 1;
  }
  const message = error instanceof Error ? (error.stack ?? error.message) : String(error);
  print(label("internal"), { message, hint: "This is a fault in Studless. Please report it" });
  return 1;
}
