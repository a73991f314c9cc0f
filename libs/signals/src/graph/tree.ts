// Who owns whom, and the undoing of what an owner has made.
import { blame } from "./failures";
import { dropSources } from "./links";
import { type Cleanup, type Computation, current, type OwnerNode, State } from "./state";
import { attempt } from "./worker";

/** A stack of the cleanups to run, each followed by its owner. One that has run leaves `false`. */
const due: Array<Cleanup | OwnerNode | false> = [];
let dueCount = 0;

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

/** Retires everything below `top`, and adds the cleanups to `due`. */
function dismantle(top: OwnerNode): void {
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
      for (const position of $range(cleanups.size(), 1, -1)) {
        dueCount += 2;
        due[dueCount - 2] = cleanups[position - 1];
        due[dueCount - 1] = node;
      }
    }
    if (node === top) return;
    retire(node);
    detach(node);
    node = node.parent as OwnerNode;
  }
}

function runCleanups(from: number): void {
  for (const index of $range(from, dueCount - 1, 2)) {
    (due[index] as Cleanup)((due[index + 1] as OwnerNode).isDisposed);
    due[index] = false;
    due[index + 1] = false;
  }
}

/** Disposes an owner's children and runs its cleanups: all of them, whichever fail. */
export function empty(node: OwnerNode): void {
  const base = dueCount;
  dismantle(node);
  const top = dueCount;
  if (top === base) return;
  const { owner, listener, tail, holds, batches } = current;
  let index = base;
  while (index < top) {
    current.owner = false;
    current.listener = false;
    current.holds = holds + 1;
    dueCount = top;
    const [ok, problem] = attempt(runCleanups, index);
    if (ok) break;
    while (!due[index]) index += 2;
    blame(problem, due[index + 1] as OwnerNode, due[index] as Cleanup);
    due[index] = false;
    due[index + 1] = false;
    index += 2;
  }
  dueCount = base;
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
