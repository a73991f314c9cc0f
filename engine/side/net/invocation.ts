// Calls to the callback of a BindableFunction or a RemoteFunction.
import type { PropertyBehaviour } from "../tree/behaviour";
import type { Node } from "../tree/node";
import { storeProperty } from "../tree/values";
import { defer, spawnThread, suspend, wake } from "../../kernel/threads";
import { fail } from "../../kernel/errors";
import { describeError } from "../../kernel/output";
import { apply, type Args, pack, spread } from "../../kernel/varargs";

/** How a call reaches its callback, and how the answer comes back. */
export interface Route {
  copy: (args: Args) => Args;
  travel: (arrive: () => void) => void;
}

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
      for (const call of calls) defer(call, name);
    },
  };
}

/** Runs the callback in a thread of its own, and yields only if the answer is not there at once. */
export function invoke(node: Node, name: string, args: Args, route: Route): LuaTuple<unknown[]> {
  const caller = coroutine.running();
  let answer: Args | string | undefined;
  let isWaiting = false;

  const run = (callback: Callback) => {
    const [succeeded, result] = pcall(() => route.copy(apply(callback, args)));
    route.travel(() => {
      answer = succeeded ? result : describeError(result);
      if (isWaiting) wake(caller, pack());
    });
  };
  const call = () => {
    const callback = node.values?.get(name);
    if (callback !== undefined) spawnThread(run, pack(callback));
    else waitingOn(node).set(name, [...(waitingOn(node).get(name) ?? []), call]);
  };

  route.travel(call);
  isWaiting = answer === undefined;
  if (isWaiting) suspend();
  if (typeIs(answer, "string")) fail(answer);
  return spread(answer!);
}
