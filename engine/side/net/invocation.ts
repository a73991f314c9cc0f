// Calls to the callback of a BindableFunction or a RemoteFunction.
import { thisSide } from "../../host";
import { fail } from "../../kernel/errors";
import { describeError, log } from "../../kernel/output";
import { ownerOf } from "../../kernel/owners";
import { stackOf } from "../../kernel/stack";
import { defer, spawnThread, wake } from "../../kernel/threads";
import { apply, type Args, pack, spread } from "../../kernel/varargs";
import { suspendFor } from "../../kernel/waits";
import type { PropertyBehaviour } from "../tree/behaviour";
import { fullNameOf, type Node } from "../tree/node";
import { isLive } from "../tree/role";
import { storeProperty } from "../tree/values";

/** What the callback returned, or the text of its error. */
export type Answer = Args | string;

/** Calls that wait for a callback to be set, by the callback's name. */
type Waiting = Map<string, Array<() => void>>;

function waitingOn(node: Node): Waiting {
  return (node.state ??= new Map()) as Waiting;
}

export function callbackProperty(name: string): PropertyBehaviour {
  return {
    set: (node, callback: unknown) => {
      storeProperty(node, name, callback);
      const calls = waitingOn(node).get(name) ?? [];
      waitingOn(node).delete(name);
      for (const call of calls) defer(call, name, thisSide.owner);
    },
  };
}

/** Only a string or a number reaches the caller of a live game. */
function errorText(thrown: unknown): string {
  if (!isLive) return describeError(thrown);
  return typeIs(thrown, "string") || typeIs(thrown, "number") ? tostring(thrown) : "";
}

/** Runs the callback in a thread of its own, once it is set. `copy` prepares its results. */
export function serve(
  node: Node,
  name: string,
  args: Args,
  copy: (results: Args) => Args,
  respond: (answer: Answer) => void,
): void {
  const callback = node.values?.get(name) as Callback | undefined;
  if (!callback) {
    const calls = waitingOn(node).get(name) ?? [];
    calls.push(() => serve(node, name, args, copy, respond));
    waitingOn(node).set(name, calls);
    return;
  }
  let hasYielded = false;
  let stack = "";
  const explain = (thrown: unknown) => {
    stack = stackOf(coroutine.running());
    return errorText(thrown);
  };
  const run = () => {
    const [succeeded, answer] = xpcall(() => copy(apply(callback, args)), explain);
    // Roblox logs the error too, unless the callback had yielded.
    if (!succeeded && isLive && !hasYielded) {
      log(
        "uncaught",
        answer === "" ? "Error occurred, no output from Luau." : (answer as string),
        stack,
      );
    }
    respond(answer as Answer);
  };
  spawnThread(run, pack(), ownerOf(callback));
  hasYielded = true;
}

/** Calls `ask`, and yields only if its answer is not there at once. */
export function awaitAnswer(
  node: Node,
  method: string,
  ask: (respond: (answer: Answer) => void) => void,
): LuaTuple<unknown[]> {
  const caller = coroutine.running();
  let answer: Answer | undefined;
  let isWaiting = false;
  ask((given) => {
    answer = given;
    if (isWaiting) wake(caller, pack());
  });
  isWaiting = answer === undefined;
  if (isWaiting) suspendFor(`${fullNameOf(node)}:${method}()`, node);
  if (typeIs(answer, "string")) fail(answer);
  return spread(answer!);
}
