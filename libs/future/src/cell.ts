// The state behind a future, and how a result travels between futures.
import { CANCELLED, type Outcome } from "./outcome";

export interface Cell {
  outcome?: Outcome;
  /** Suspended work, or a timer. It is closed if the cell is settled by anything else. */
  thread?: thread;
  /** The pending cells that this one waits for. */
  sources?: Cell[];
  /** The cells that wait for this one. */
  dependents?: Cell[];
  /** Hears a source's outcome and gives this cell's, if that decides it. Absent, it is the same. */
  react?: (outcome: Outcome) => Outcome | undefined;
  /** Runs once every cell that the outcome reaches is settled. Must not throw or yield. */
  onSettled?: (outcome: Outcome) => void;
  /** The thread in `await` that this cell stands for. */
  waiter?: thread;
}

function close(thread: thread): void {
  // Roblox refuses to cancel a thread in some engine calls. Its result is then ignored.
  pcall(task.cancel, thread);
}

export function stopThread(thread: thread): void {
  // Work that cancels itself can only be closed once it has yielded.
  if (coroutine.status(thread) === "suspended") close(thread);
  else if (coroutine.status(thread) !== "dead") task.defer(close, thread);
}

/** Says whether anything else still waits for `source`. */
function unlink(cell: Cell, source: Cell): boolean {
  const dependents = source.dependents!;
  dependents.remove(dependents.indexOf(cell));
  return dependents.some(({ waiter }) => !waiter || coroutine.status(waiter) !== "dead");
}

function hear(cell: Cell, outcome: Outcome): Outcome | undefined {
  if (cell.outcome) return undefined;
  return cell.react ? cell.react(outcome) : outcome;
}

/** A work list, not recursion: a chain may be longer than the stack is deep. */
function propagate(first: Cell): void {
  const settled = [first];
  const mark = (cell: Cell, outcome: Outcome | undefined) => {
    if (!outcome || cell.outcome) return;
    cell.outcome = outcome;
    settled.push(cell);
  };
  for (const cell of settled) {
    const { thread, sources, dependents } = cell;
    cell.sources = cell.dependents = cell.react = undefined;
    if (thread) stopThread(thread);
    if (sources) {
      for (const source of sources) {
        if (!source.outcome && !unlink(cell, source)) mark(source, CANCELLED);
      }
    }
    if (dependents) {
      for (const dependent of dependents) mark(dependent, hear(dependent, cell.outcome!));
    }
  }
  for (const cell of settled) {
    const { onSettled } = cell;
    cell.onSettled = undefined;
    onSettled?.(cell.outcome!);
  }
}

/** Only a cell's first outcome counts. */
export function settle(cell: Cell, outcome: Outcome | undefined): void {
  if (!outcome || cell.outcome) return;
  cell.outcome = outcome;
  if (cell.dependents || cell.sources || cell.thread || cell.react || cell.onSettled) {
    propagate(cell);
  }
}

/** Makes `cell` wait for the pending `source`. */
export function link(cell: Cell, source: Cell): void {
  (cell.sources ??= []).push(source);
  (source.dependents ??= []).push(cell);
}

/** Makes `cell` hear each source: at once, for those that are ready. */
export function follow(cell: Cell, sources: readonly Cell[]): void {
  const ready: Outcome[] = [];
  for (const source of sources) {
    if (source.outcome) ready.push(source.outcome);
    else link(cell, source);
  }
  for (const outcome of ready) settle(cell, hear(cell, outcome));
}

/** The cell's outcome, noticing work whose thread was closed by `task.cancel`. */
export function currentOutcome(cell: Cell): Outcome | undefined {
  if (cell.outcome) return cell.outcome;
  if (cell.thread && coroutine.status(cell.thread) === "dead") settle(cell, CANCELLED);
  return cell.outcome;
}
