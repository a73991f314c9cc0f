import { requireYieldable, suspend, wake } from "../../kernel/threads";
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
  requireYieldable();
  const thread = coroutine.running();
  const waiters = (parent.childWaiters ??= new Map<string, Array<(child: Node) => void>>());

  const finish = (child?: Node) => {
    cancelTimer(timer);
    wake(thread, pack(child));
  };
  const giveUp = () => {
    const others = waiters.get(name);
    // The child has come, and an earlier waiter is passing time.
    if (!others?.includes(finish)) return;
    others.remove(others.indexOf(finish));
    if (others.isEmpty()) waiters.delete(name);
    finish();
  };
  const call = () => `${fullNameOf(parent)}:WaitForChild("${name}")`;
  const complain = () => log("warn", `Infinite yield possible on '${call()}'`, stackOf(thread));

  const timer = after(timeout ?? SECONDS_UNTIL_WARNING, timeout ? giveUp : complain, thread);
  if (!waiters.has(name)) waiters.set(name, []);
  waiters.get(name)!.push(finish);
  return (timeout ? suspend() : suspendFor(call(), parent))[0] as Node | undefined;
}
