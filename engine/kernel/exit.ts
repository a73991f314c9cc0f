// How a job ends early.
import { emitEvent } from "./events";

let exited = false;

/** What `ProcessService:ExitAsync` does. Only the first call counts. */
export function requestExit(code: number): void {
  if (!exited) emitEvent({ kind: "exit", code });
  exited = true;
}

export function hasExited(): boolean {
  return exited;
}
