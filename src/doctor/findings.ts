import { OR_SKIP } from "../project/compile/errors";
import { asFault } from "../project/context";
import type { ErrorText } from "../support/errors";

export interface Finding extends ErrorText {
  /** A fault stops some command from working. A warning does not. */
  level: "ok" | "warning" | "fault";
}

/** What was found about one subject, such as the lockfile. */
export class Section {
  readonly findings: Finding[] = [];

  constructor(readonly subject: string) {}

  get hasFaults(): boolean {
    return this.findings.some(({ level }) => level === "fault");
  }

  /** Says that all is well, unless something else was found. */
  pass(message: string): void {
    if (this.findings.length === 0) this.add("ok", { message });
  }

  warn(text: ErrorText): void {
    this.add("warning", text);
  }

  fault(text: ErrorText): void {
    this.add("fault", text);
  }

  /** Runs a step that reads `path`. Its failure becomes a fault, so that other checks go on. */
  attempt<Result>(path: string, step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      this.fault(asFault(error, path));
      return undefined;
    }
  }

  private add(level: Finding["level"], { message, hint }: ErrorText): void {
    if (this.findings.some((earlier) => earlier.message === message)) return;
    // The compiler's errors offer a flag of the commands that compile.
    this.findings.push({ level, message, hint: hint?.replace(`. ${OR_SKIP}`, "") });
  }
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
