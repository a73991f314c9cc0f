// Who reads whom, and the marking of what a change may reach. No user's code runs here.
import { type Computation, current, type Cursor, type Link, type Source, State } from "./state";

/** The `run` of a link that closes a cycle. */
export const CYCLIC = -1;

function unsubscribe(link: Link): void {
  const { source, previousObserver, nextObserver } = link;
  const first = source.firstObserver as Link;
  if (link === first) source.firstObserver = nextObserver;
  else previousObserver.nextObserver = nextObserver;
  const following = nextObserver || first;
  following.previousObserver = previousObserver;
}

/** Records a read. It takes over the last run's next link, so only reading more allocates. */
export function track(source: Source, observer: Computation): void {
  const tail = current.tail;
  const run = observer.run;
  let link = tail.nextSource;
  if (link && link.source === source) {
    link.run = run;
    current.tail = link;
    return;
  }
  const first = source.firstObserver;
  const last = first && first.previousObserver;
  if ((last && last.observer === observer && last.run === run) || tail.source === source) return;
  if (link) {
    unsubscribe(link);
    link.source = source;
    link.run = run;
    link.nextObserver = false;
  } else {
    link = {
      source,
      observer,
      run,
      nextSource: false,
      nextObserver: false,
      // Replaced below if this is the only link.
      previousObserver: last as Link,
    };
    tail.nextSource = link;
  }
  if (last) {
    last.nextObserver = link;
    link.previousObserver = last;
    first.previousObserver = link;
  } else {
    link.previousObserver = link;
    source.firstObserver = link;
  }
  current.tail = link;
}

/** Drops the sources after `tail`: a link, or a computation to drop them all. */
export function dropSources(tail: Cursor): void {
  let link = tail.nextSource;
  tail.nextSource = false;
  while (link) {
    unsubscribe(link);
    link = link.nextSource;
  }
}

/** A running observer is only out of date if this run has already read through the link. */
function markRunning(link: Link, level: State): void {
  const observer = link.observer;
  if (link.run === observer.run) observer.state = math.max(observer.state, State.Running + level);
}

/** Queues everything below `source`, nearest first. Its own observers are marked with `level`. */
export function markBelow(source: Source, level: State): void {
  const queue = current.queue;
  let queued = current.queued;
  let visited = queued;
  while (true) {
    let link = source.firstObserver;
    while (link) {
      const observer = link.observer;
      const state = observer.state;
      if (state === State.Clean) {
        observer.state = level;
        queued += 1;
        queue[queued - 1] = observer;
      } else if (state >= State.Running) {
        markRunning(link, level);
      } else if (state < level) {
        observer.state = level;
      }
      link = link.nextObserver;
    }
    if (visited === queued) break;
    visited += 1;
    source = queue[visited - 1] as Computation;
    level = State.Check;
  }
  current.queued = queued;
}

export function enqueue(node: Computation, level: State): void {
  node.state = level;
  current.queue[current.queued] = node;
  current.queued += 1;
  markBelow(node, State.Check);
}

/** Tells an observer that was not waiting for its source that the source has a new value. */
export function markLate(link: Link): void {
  const state = link.observer.state;
  if (state >= State.Running) markRunning(link, State.Dirty);
  else if (state === State.Clean && link.run !== CYCLIC) enqueue(link.observer, State.Dirty);
}
