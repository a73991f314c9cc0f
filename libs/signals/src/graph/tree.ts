// Who owns whom, and the undoing of what an owner has made.
import { blame } from "./failures";
import { dropSources } from "./links";
import { type Cleanup, type Computation, current, type OwnerNode, State } from "./state";
import { attempt } from "./worker";

/** Each cleanup followed by its owner, in the order to run. */
type Due = Array<Cleanup | OwnerNode>;

interface Progress {
  readonly due: Due;
  index: number;
}

/** The `host` of what is made under `parent`. */
export function hostUnder(parent: OwnerNode | false): Computation | false {
  return parent && (parent.run === undefined ? parent.host : parent);
}

export function adopt(parent: OwnerNode, child: OwnerNode): void {
  const older = parent.lastChild;
  if (older) {
    older.newer = child;
    child.older = older;
  }
  parent.lastChild = child;
  // What is made under a disposed owner runs once, and is then released.
  child.isDisposed = parent.isDisposed;
}

function detach(node: OwnerNode): void {
  const { parent, older, newer } = node;
  if (older) older.newer = newer;
  if (newer) newer.older = older;
  else if (parent && parent.lastChild === node) parent.lastChild = older;
  node.older = false;
  node.newer = false;
}

function retire(node: OwnerNode): void {
  node.isDisposed = true;
  // A running computation still needs its links: it is released again when it ends.
  if (node.run !== undefined && node.run > 0 && node.state < State.Running) {
    node.state = State.Clean;
    dropSources(node);
  }
}

/** Retires everything below `top`, and collects the cleanups. */
function dismantle(top: OwnerNode): Due | undefined {
  let due: Due | undefined;
  let node = top;
  while (true) {
    const child = node.lastChild;
    if (child) {
      node = child;
      continue;
    }
    const cleanups = node.cleanups;
    if (cleanups) {
      node.cleanups = false;
      due ??= [];
      for (const position of $range(cleanups.size(), 1, -1)) due.push(cleanups[position - 1], node);
    }
    if (node === top) return due;
    retire(node);
    detach(node);
    node = node.parent as OwnerNode;
  }
}

function runCleanups(progress: Progress): void {
  const due = progress.due;
  for (const index of $range(progress.index, due.size() - 1, 2)) {
    progress.index = index;
    (due[index] as Cleanup)((due[index + 1] as OwnerNode).isDisposed);
  }
}

/** Disposes an owner's children and runs its cleanups: all of them, whichever fail. */
export function empty(node: OwnerNode): void {
  const due = dismantle(node);
  if (!due) return;
  const { owner, listener, tail, holds, batches } = current;
  const progress = { due, index: 0 };
  while (true) {
    current.owner = false;
    current.listener = false;
    current.holds = holds + 1;
    const [ok, problem] = attempt(runCleanups, progress);
    if (ok) break;
    blame(problem, due[progress.index + 1] as OwnerNode, due[progress.index] as Cleanup);
    progress.index += 2;
  }
  current.owner = owner;
  current.listener = listener;
  current.tail = tail;
  current.holds = holds;
  current.batches = batches;
}

export function release(node: OwnerNode): void {
  retire(node);
  detach(node);
  empty(node);
}
