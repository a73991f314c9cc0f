// What `game:BindToClose` binds.
import { spawnThread } from "../../kernel/threads";
import { pack } from "../../kernel/varargs";
import { claim } from "../tree/work";

/** How long Roblox waits for the functions that are bound to close. */
export const CLOSING_SECONDS = 30;

const closers: Callback[] = [];

export function addCloser(callback: Callback): void {
  closers.push(claim(callback));
}

/** Starts the functions bound to close, and returns their threads. */
export function runClosers(reason?: Enum.CloseReason): thread[] {
  const bound = table.clone(closers);
  closers.clear();
  return bound.map((closer) => spawnThread(closer, pack(reason ?? Enum.CloseReason.ServerEmpty)));
}
