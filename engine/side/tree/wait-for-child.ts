import { suspend, wake } from "../../kernel/threads";
import { cancelTimer } from "../../kernel/timers";
import { fail } from "../../kernel/errors";
import { log } from "../../kernel/output";
import { stackOf } from "../../kernel/stack";
import { pack } from "../../kernel/varargs";
import { suspendFor } from "../../kernel/waits";
import { fullNameOf, type Node } from "./node";
import { after } from "./work";

const SECONDS_UNTIL_WARNING = 5;

/** Yields until `parent` gets a child of this name, or the time is up. */
export function waitForChild(parent: Node, name: string, timeout?: number): Node | undefined {
  if (timeout !== undefined && !(timeout > 0)) fail("Timeout must be greater than 0");
  const thread = coroutine.running();
  const watchers = (parent.childWatchers ??= new Set());

  const finish = (child?: Node) => {
    if (!watchers.delete(watch)) return;
    cancelTimer(timer);
    wake(thread, pack(child));
  };
  const watch = (child: Node) => {
    if (child.name === name) finish(child);
  };
  const call = () => `${fullNameOf(parent)}:WaitForChild("${name}")`;
  const complain = () => log("warn", `Infinite yield possible on '${call()}'`, stackOf(thread));

  const timer = after(timeout ?? SECONDS_UNTIL_WARNING, timeout ? finish : complain, thread);
  watchers.add(watch);
  return (timeout ? suspend() : suspendFor(call()))[0] as Node | undefined;
}
