import { luauDebug } from "./builtins";
import { describeError } from "./output";

/** Roblox's engine is native code, which leaves no frames. Ours should not either. */
export function withoutEngineFrames(traceback: string): string {
  return `\n${traceback}`.gsub("\nstudless/[^\n]*", "")[0].sub(2);
}

/** Where a thread stands, or stood when it failed. */
export function stackOf(thread: thread): string {
  return withoutEngineFrames(luauDebug.traceback(thread));
}

/** A handler for `xpcall`: the error's text, then the stack where it was thrown. */
export function withStack(thrown: unknown): string {
  return `${describeError(thrown)}\n${stackOf(coroutine.running())}`;
}
