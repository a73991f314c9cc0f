// How a world ends.
import { emitEvent } from "./events";
import { pack } from "./varargs";
import { spawnThread } from "./threads";

let exited = false;
const closers: Callback[] = [];

/** What `ProcessService:ExitAsync` does. Only the first call counts. */
export function requestExit(code: number): void {
  if (!exited) emitEvent({ kind: "exit", code });
  exited = true;
}

export function hasExited(): boolean {
  return exited;
}

/** What `game:BindToClose` does. */
export function addCloser(callback: Callback): void {
  closers.push(callback);
}

/** Starts the functions bound to close, and returns their threads. */
export function runClosers(reason?: Enum.CloseReason): thread[] {
  const bound = table.clone(closers);
  closers.clear();
  return bound.map((closer) => spawnThread(closer, pack(reason ?? Enum.CloseReason.ServerEmpty)));
}
