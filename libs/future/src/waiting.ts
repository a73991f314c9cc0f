import { misuse } from "../../shared/misuse";
import { pack } from "../../shared/varargs";
import { type Cell, currentOutcome, follow, link, settle } from "./cell";
import { failure, type Outcome } from "./outcome";

/** Luau nests about 200 C calls, and futures that await each other wake each other. */
const MOST_NESTED_WAKES = 32;
let nestedWakes = 0;

function wake(waiting: Cell): void {
  const { waiter } = waiting;
  if (!waiter || coroutine.status(waiter) !== "suspended") return;
  if (nestedWakes >= MOST_NESTED_WAKES) {
    task.delay(0, wake, waiting);
    return;
  }
  nestedWakes++;
  task.spawn(waiter);
  nestedWakes--;
}

export function waitFor(cell: Cell, method: string): Outcome {
  const ready = currentOutcome(cell);
  if (ready) return ready;
  const waiter = coroutine.running();
  if (waiter === cell.thread) {
    misuse(`future:${method}() would never return inside that future's own work. Call it outside`);
  }
  if (!coroutine.isyieldable()) {
    misuse(`future:${method}() cannot yield here. Poll future:isReady() instead`);
  }
  const waiting: Cell = { waiter };
  waiting.onSettled = () => wake(waiting);
  link(waiting, cell);
  while (!cell.outcome) coroutine.yield();
  waiting.waiter = undefined;
  return cell.outcome;
}

/** Where the work that holds up `cell` is suspended. */
function whereWaiting(cell: Cell): string | undefined {
  let current: Cell | undefined = cell;
  let deepest: thread | undefined;
  const seen = new Set<Cell>();
  while (current && !seen.has(current)) {
    seen.add(current);
    deepest = current.thread;
    current = current.sources?.find((source) => !source.outcome);
  }
  return deepest && debug.traceback(deepest);
}

/** Makes `cell` follow `source`, or fail after this long. */
export function followWithin(cell: Cell, source: Cell, seconds: number): void {
  follow(cell, [source]);
  if (cell.outcome || seconds === math.huge) return;
  cell.thread = task.delay(seconds, () => {
    cell.thread = undefined;
    const reason = pack(`The future timed out after ${seconds} s`);
    settle(cell, failure(reason, whereWaiting(source), "timedOut"));
  });
}
