// One run of one computation. If it throws, the caller records that and calls `finish`.
import { dropSources, enqueue, markLate } from "./links";
import { abandonRun } from "./postpone";
import { type Computation, current, EFFECT, State } from "./state";
import { empty, release } from "./tree";

export function finish(node: Computation, hasChanged: boolean): void {
  const tail = current.tail;
  if (tail.nextSource) dropSources(tail);
  const missed = node.state - State.Running;
  node.state = State.Clean;
  let link = hasChanged && node.firstObserver;
  while (link) {
    const observer = link.observer;
    if (observer.state === State.Check) observer.state = State.Dirty;
    else markLate(link);
    link = link.nextObserver;
  }
  if (node.isDisposed) release(node);
  else if (missed !== State.Clean) enqueue(node, missed);
}

export function run(node: Computation): void {
  const runs = node.run;
  node.state = State.Running;
  node.run = runs + 1;
  if (node.lastChild || node.cleanups) {
    empty(node);
    node.contexts = undefined;
    if (node.isDisposed) {
      current.tail = node;
      return finish(node, false);
    }
  }
  current.owner = node;
  current.listener = node;
  current.tail = node;
  const { value: previous, equals } = node;
  const value = node.compute(previous);
  const failure = node.failure;
  let hasChanged = true;
  if (failure) {
    if (failure.awaited) abandonRun();
    // A memo that has recovered has nothing left to report.
    if (equals !== EFFECT) failure.isDue = false;
    node.failure = false;
  } else if (!equals) {
    // `same`, written out to save every run a call.
    hasChanged = value !== previous && (value === value || previous === previous);
  } else if (equals !== EFFECT && runs > 0) {
    current.listener = false;
    hasChanged = !equals(previous, value);
  }
  if (hasChanged) node.value = value;
  // Most effects have no reader and read what they did before, which leaves `finish` nothing to do.
  if (
    node.firstObserver ||
    current.tail.nextSource ||
    node.state !== State.Running ||
    node.isDisposed
  ) {
    finish(node, hasChanged);
  } else {
    node.state = State.Clean;
  }
}
