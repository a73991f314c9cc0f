// Brings computations up to date, sources before observers and owners before what they own.
// The walk keeps its place in tables, not on the call stack. So depth costs nothing, and a whole
// flush shares one worker: when a computation fails, the next worker carries on from there.
import { blame, deliver, pending, raise } from "./failures";
import { acceptPostponement, requestPostponement } from "./postpone";
import { finish, run } from "./run";
import { type Computation, current, type Cursor, type Failure, NOWHERE, State } from "./state";
import { attempt, expectRoom, isCramped } from "./worker";

/** The computations being checked, and the link that each has got to. */
const stack: Array<Computation | false> = [];
const cursors: Array<Cursor | false> = [];
let height = 0;
/** The round of the queue being drained. */
let draining: Array<Computation | false> = [];
let drained = 0;
let drainCount = 0;

function push(node: Computation): void {
  height += 1;
  stack[height - 1] = node;
  cursors[height - 1] = node;
  node.isVisited = true;
}

function pop(): void {
  (stack[height - 1] as Computation).isVisited = false;
  stack[height - 1] = false;
  cursors[height - 1] = false;
  height -= 1;
}

/** Settles the stack above `base`. Sources go in the order read, up to the first change. */
function walk(base: number): void {
  while (height > base) {
    const node = stack[height - 1] as Computation;
    if (node.state === State.Check) {
      let link = (cursors[height - 1] as Cursor).nextSource;
      while (link && link.source.state === State.Clean) link = link.nextSource;
      if (link) {
        const source = link.source as Computation;
        if (!source.isVisited && source.state < State.Running) {
          cursors[height - 1] = link;
          push(source);
          continue;
        }
        // A cycle last time. Only a run can tell whether it still is one.
        node.state = State.Dirty;
      } else {
        node.state = State.Clean;
      }
    }
    pop();
    // One that is `Running` here was postponed.
    if (node.state >= State.Dirty) run(node);
  }
}

function drain(base: number): void {
  walk(base);
  const nodes = draining;
  for (const position of $range(drained + 1, drainCount)) {
    const node = nodes[position - 1] as Computation;
    nodes[position - 1] = false;
    drained = position;
    const state = node.state;
    if (state === State.Clean) continue;
    let host = node.host;
    while (host && host.state === State.Clean) host = host.host;
    if (host && host.run > 0) {
      // That owner may be about to dispose this node, which must not run on what is gone.
      current.queue[current.queued] = node;
      current.queued += 1;
    } else if (state === State.Dirty) {
      run(node);
    } else {
      push(node);
      walk(base);
    }
  }
}

/**
 * Runs `job` to its end, and `resume` after each computation that fails, which keeps its error as
 * its result. Gives an error only if no worker could start: the caller has used up the C stack.
 */
function complete<T>(
  job: (argument: T) => void,
  argument: T,
  resume: (base: number) => void,
  base: number,
): unknown {
  const { batches, holds } = current;
  current.owner = false;
  let [ok, problem] = attempt(job, argument);
  while (!ok) {
    // A run makes itself the owner.
    const node = current.owner as Computation | false;
    if (!node) return problem;
    current.batches = batches;
    current.holds = holds;
    const awaited = acceptPostponement(node);
    if (awaited) {
      push(node);
      push(awaited);
    } else {
      node.failure = blame(problem, node, node.compute);
      finish(node, true);
    }
    current.owner = false;
    [ok, problem] = attempt(resume, base);
  }
  return undefined;
}

/** Brings one computation up to date. The effects that this queues are left for `flush`. */
export function settle(node: Computation): void {
  const { owner, listener, tail } = current;
  const base = height;
  if (isCramped()) {
    if (listener) requestPostponement(listener, node);
    expectRoom();
  }
  current.holds += 1;
  let overflow: unknown;
  if (node.state === State.Dirty) {
    overflow = complete(run, node, walk, base);
  } else {
    push(node);
    overflow = complete(walk, base, walk, base);
  }
  current.holds -= 1;
  current.owner = owner;
  current.listener = listener;
  current.tail = tail;
  if (overflow !== undefined) {
    if (height > base) pop();
    error(overflow, 0);
  }
}

/** Runs all that is queued, unless something holds it back. Throws what no handler took. */
export function flush(): void {
  if (current.holds > 0 || (current.queued === 0 && pending.isEmpty())) return;
  const owner = current.owner;
  let unhandled: Failure[] | undefined;
  let overflow: unknown;
  current.holds = 1;
  do {
    current.round += 1;
    if (drained === drainCount && current.queued > 0) {
      [draining, current.queue] = [current.queue, draining];
      drained = 0;
      drainCount = current.queued;
      current.queued = 0;
    }
    if (drained < drainCount) {
      overflow = complete(drain, height, drain, height);
    } else {
      current.owner = false;
      current.listener = false;
      unhandled ??= [];
      deliver(unhandled);
    }
  } while (overflow === undefined && (current.queued > 0 || !pending.isEmpty()));
  current.owner = owner;
  current.listener = false;
  current.tail = NOWHERE;
  current.holds = 0;
  current.round = 0;
  current.writers = false;
  if (overflow !== undefined) error(overflow, 0);
  if (unhandled && unhandled[0]) raise(unhandled);
}
