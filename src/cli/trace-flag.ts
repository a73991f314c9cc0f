import { displayPath } from "../support/paths";
import type { Flag } from "./command";
import { printNote } from "./print";

export const TRACE_FLAG = {
  trace: { value: "FOLDER", help: "Write a page there that shows what happened" },
} as const satisfies Record<string, Flag>;

export function printTrace(file: string): void {
  printNote(`Trace: ${displayPath(file)}`);
}
