// Where requests wait while their budget is spent.
import { suspend, wake } from "../../../kernel/threads";
import { pack } from "../../../kernel/varargs";
import { after } from "../../tree/work";
import { type BudgetName, remaining, spend } from "./budgets";

const QUEUE_LENGTH = 30;

export interface Cost {
  queue: "Get" | "Set" | "OrderedGet" | "OrderedSet";
  budgets: BudgetName[];
  requests: number;
}

/** All four queues, in order of arrival. */
let waiting: { cost: Cost; thread: thread }[] = [];
let isPolling = false;

function pay({ budgets, requests }: Cost): boolean {
  if (budgets.some((name) => remaining(name) === 0)) return false;
  for (const name of budgets) spend(name, requests);
  return true;
}

/** Pays for each request that can now go, unless an earlier one waits for the same budget. */
function release(): void {
  const awaited = new Set<BudgetName>();
  const released: thread[] = [];
  waiting = waiting.filter(({ cost, thread }) => {
    if (!cost.budgets.some((name) => awaited.has(name)) && pay(cost)) {
      released.push(thread);
      return false;
    }
    for (const name of cost.budgets) awaited.add(name);
    return true;
  });
  isPolling = false;
  poll();
  for (const thread of released) wake(thread, pack());
}

/** Looks in every frame, since a player who joins or a new rate changes when a budget allows. */
function poll(): void {
  if (isPolling || waiting.isEmpty()) return;
  isPolling = true;
  after(0, release);
}

/** Yields until the request is paid for. False if it is dropped, because its queue is full. */
export function admit(cost: Cost): boolean {
  const isBehind = waiting.some((other) =>
    other.cost.budgets.some((name) => cost.budgets.includes(name)),
  );
  if (!isBehind && pay(cost)) return true;
  if (waiting.filter((other) => other.cost.queue === cost.queue).size() >= QUEUE_LENGTH) {
    return false;
  }
  waiting.push({ cost, thread: coroutine.running() });
  poll();
  suspend();
  return true;
}
