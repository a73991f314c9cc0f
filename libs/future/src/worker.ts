// Runs users' functions. A thread is reused only if its work never yielded: one that did may
// still be known to a timer, a signal or a cleanup list, which would wake or close the next work.
import { noteCaught } from "../../shared/unhandled";
import { apply, type Args, pack } from "../../shared/varargs";
import { type Cell, settle, stopThread } from "./cell";
import { failure, type Outcome, success } from "./outcome";

/** Turns the outcome of a callback into that of its cell, or leaves the cell pending. */
export type Conclude = (outcome: Outcome, cell: Cell) => Outcome | undefined;

let idle: thread | undefined;

// Handed over in variables: a thread would keep the arguments of its first resume alive.
let nextCell: Cell | undefined;
let nextWork: Callback | undefined;
let nextArgs: Args | undefined;
let nextConclude: Conclude | undefined;
let returned: Outcome | undefined;

function describeThrow(thrown: unknown): Outcome {
  const trace = debug.traceback(undefined, 2);
  noteCaught(thrown, trace);
  return failure(pack(thrown), trace);
}

/** The handler is skipped when memory runs out. */
function failureOf(handled: unknown): Outcome {
  return typeIs(handled, "table") ? (handled as Outcome) : failure(pack(handled));
}

/** Says whether the thread may serve again. */
function serveOnce(): boolean {
  const cell = nextCell;
  // Woken by a stranger while idle.
  if (!cell) return true;
  const work = nextWork!;
  const args = nextArgs!;
  const conclude = nextConclude;
  nextCell = nextWork = nextArgs = nextConclude = undefined;
  const [succeeded, result] = xpcall(apply, describeThrow, work, args);
  const outcome = succeeded ? success(result) : failureOf(result);
  if (!cell.thread) {
    returned = outcome;
    return true;
  }
  cell.thread = undefined;
  settle(cell, conclude ? conclude(outcome, cell) : outcome);
  return false;
}

function serve(): void {
  while (serveOnce()) coroutine.yield();
}

/** Gives the outcome of work that does not yield. Work that does settles `cell` when it ends. */
export function run(
  cell: Cell,
  work: Callback,
  args: Args,
  conclude?: Conclude,
): Outcome | undefined {
  const thread = idle && coroutine.status(idle) === "suspended" ? idle : coroutine.create(serve);
  idle = undefined;
  nextCell = cell;
  nextWork = work;
  nextArgs = args;
  nextConclude = conclude;
  const [resumed, problem] = coroutine.resume(thread);
  if (!resumed) {
    // Threads nest only so deep.
    nextCell = nextWork = nextArgs = nextConclude = undefined;
    return failure(pack(problem), debug.traceback());
  }
  const outcome = returned;
  if (outcome) {
    returned = undefined;
    idle = thread;
    return conclude ? conclude(outcome, cell) : outcome;
  }
  cell.thread = thread;
  if (cell.outcome) stopThread(thread);
  return undefined;
}
