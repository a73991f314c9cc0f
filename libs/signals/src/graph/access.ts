// Reading and writing a node, alone or in a batch.
import { misuse } from "../../../shared/misuse";
import { describe, record, rethrow } from "./failures";
import { CYCLIC, markBelow, track } from "./links";
import { type Computation, current, EFFECT, NOTHING, type Source, State } from "./state";
import { propagate } from "./propagate";
import { flush, settle } from "./update";
import { attempt } from "./worker";

export { untrack } from "./untrack";

/** A flush is watched for a loop once it has had this many rounds. */
const WATCHED_ROUND = 100;
const MAX_WRITING_ROUNDS = 1000;
/** For a loop whose writers are new each time. */
const MAX_ROUNDS = 100000;

/** The signals that the open batch has written, in order. */
let staged: Source[] = [];
/** The last batch's list, emptied, which saves the next from growing one. */
let spare: Source[] | undefined;

function refuseCycle(node: Computation, listener: Computation | false): never {
  if (listener && listener !== node) {
    // The reader must hear when the cycle opens, but not of the failure that it causes now.
    track(node, listener);
    if (current.tail.source === node) current.tail.run = CYCLIC;
  }
  misuse(
    "Cycle: a memo reads itself, directly or through others. Use its argument for its previous value",
  );
}

function readUnsettled(node: Computation, listener: Computation | false): unknown {
  if (node.state >= State.Running) refuseCycle(node, listener);
  else if (node.state !== State.Clean) settle(node);
  if (listener) track(node, listener);
  const failure = node.failure;
  if (failure && node.equals !== EFFECT) {
    failure.isDue = false;
    flush();
    rethrow(failure);
  }
  flush();
  return node.value;
}

export function read(node: Source): unknown {
  const listener = current.listener;
  if (node.state !== State.Clean || node.failure) {
    return readUnsettled(node as Computation, listener);
  }
  if (listener) {
    // The first case of `track`, repeated to save nearly every read a call.
    const link = current.tail.nextSource;
    if (link && link.source === node) {
      link.run = listener.run;
      current.tail = link;
    } else {
      track(node, listener);
    }
  }
  return node.value;
}

export function peek(node: Source): unknown {
  return node.state !== State.Clean || node.failure
    ? readUnsettled(node as Computation, false)
    : node.value;
}

/** Refusing the write ends the loop, and leaves every value in step with its sources. */
function refuseLoop(writer: Source): void {
  const round = current.round;
  current.writers ||= new Map();
  const seen = current.writers.get(writer) ?? { round: 0, rounds: 0 };
  current.writers.set(writer, seen);
  if (seen.round !== round) {
    seen.round = round;
    seen.rounds += 1;
  }
  if (seen.rounds > MAX_WRITING_ROUNDS || round > MAX_ROUNDS) {
    misuse(
      "Cycle: effects keep writing signals that run them again. Derive the value with createMemo, or read it with peek",
    );
  }
}

/** Whether the value was a new one. */
function store(node: Source, value: unknown): boolean {
  const { value: previous, equals } = node;
  if (equals) {
    if (equals(previous, value)) return false;
  } else if (value === previous || (value !== value && previous !== previous)) {
    // `same`, written out to save every write a call.
    return false;
  }
  node.value = value;
  return true;
}

function commit(node: Source, value: unknown): void {
  if (store(node, value) && node.firstObserver) markBelow(node, State.Dirty);
}

export function write(node: Source, value: unknown): unknown {
  if (current.holds === 0) {
    // The usual case of `store`, repeated to save nearly every write a call.
    if (!node.equals && value !== node.value && value === value) node.value = value;
    else if (!store(node, value)) return value;
    propagate(node);
    return value;
  }
  if (current.round > WATCHED_ROUND) refuseLoop(current.listener || node);
  if (current.batches === 0) {
    commit(node, value);
    return value;
  }
  if (node.staged === NOTHING) staged.push(node);
  node.staged = value;
  return value;
}

/** The value that a signal will have when the open batch ends. */
export function latest(node: Source): unknown {
  return node.staged === NOTHING ? node.value : node.staged;
}

function commitStaged(): void {
  const nodes = staged;
  staged = spare ?? [];
  spare = undefined;
  for (const node of nodes) {
    const value = node.staged;
    node.staged = NOTHING;
    if (node.equals) {
      const [ok, problem] = attempt(() => commit(node, value));
      if (!ok) record(describe(problem, current.owner, node.equals));
    } else if (store(node, value)) {
      markBelow(node, State.Dirty);
    }
  }
  nodes.clear();
  spare = nodes;
}

/** Holds back writes until `body` ends. Reads inside see the old values; `set` sees the new. */
export function batch<T>(body: () => T): T {
  const listener = current.listener;
  current.batches += 1;
  current.holds += 1;
  const [ok, result] = attempt(body);
  current.listener = listener;
  current.batches -= 1;
  if (current.batches === 0) commitStaged();
  current.holds -= 1;
  if (ok) {
    flush();
    return result as T;
  }
  const problem = describe(result, current.owner, body);
  // The body's error comes first, but must not hide those of the effects.
  if (current.holds === 0) record(problem);
  flush();
  error(problem, 0);
}

/** Whether effects are waiting for a batch or a computation to end. */
export function isBatching(): boolean {
  return current.holds > 0;
}

/** Whether a read here would subscribe. */
export function isListening(): boolean {
  return current.listener !== false;
}
