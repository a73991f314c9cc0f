import { thisSide } from "../../host";
import { fail } from "../../kernel/errors";
import { log } from "../../kernel/output";
import { currentSide } from "../../kernel/owners";
import { stackOf } from "../../kernel/stack";

/** Roblox would queue these until memory or the connection gave out. */
export const MOST_WAITING_MESSAGES = 50_000;

let isReported = false;

/** Fails the test, even where the sender would catch an error, and holds the sender for good. */
export function stopFlood(): void {
  const text =
    `Flood of remote calls: ${MOST_WAITING_MESSAGES} are waiting to be delivered. ` +
    "Look for a loop that sends faster than about 500 a second";
  if (currentSide() !== thisSide) fail(text);
  if (!isReported) log("uncaught", text, stackOf(coroutine.running()));
  isReported = true;
  if (coroutine.isyieldable()) coroutine.yield();
}
