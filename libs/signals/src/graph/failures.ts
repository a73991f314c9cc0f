// Words an error, finds its handler, and keeps it until the graph has settled.
import { current, type Failure, type Handler, type OwnerNode } from "./state";
import { attempt, YIELDED } from "./worker";

/** An owner keeps its handler among its contexts, under this key. */
export const HANDLER = {};
/** And its name under this one. */
export const NAME = {};
const NAME_PREFIX = "\n  in <";

export const pending: Failure[] = [];
/** What a failed memo last threw at a reader. */
let rethrown: Failure | undefined;

function nearest(node: OwnerNode | false, key: object): unknown {
  while (node) {
    const value = node.contexts ? node.contexts.get(key) : undefined;
    if (value !== undefined) return value;
    node = node.parent;
  }
  return undefined;
}

export function ownHandler(node: OwnerNode): Handler | undefined {
  return node.contexts ? (node.contexts.get(HANDLER) as Handler | undefined) : undefined;
}

function placeOf(body: Callback): string {
  const [source, line] = debug.info(body, "sl");
  return `${source}:${line}: `;
}

/** Adds the component's name to a message, once. Any other thrown value stays as it is. */
export function describe(problem: unknown, node: OwnerNode | false, culprit: Callback): unknown {
  if (problem === YIELDED) {
    // A table that can be called has no line.
    const place = typeIs(culprit, "function") ? placeOf(culprit) : "";
    problem =
      `${place}This function yielded, which reactive code cannot do. ` +
      "Wait in task.spawn, and write the result to a signal";
  }
  if (!typeIs(problem, "string") || problem.find(NAME_PREFIX, 1, true)[0] !== undefined) {
    return problem;
  }
  const name = nearest(node, NAME);
  return name === undefined ? problem : `${problem}${NAME_PREFIX}${name}>`;
}

export function record(problem: unknown, handler?: Handler): Failure {
  const failure = { problem, handler, isDue: true };
  pending.push(failure);
  return failure;
}

/** An error that came from a memo belongs to that memo's handler, wherever it was read. */
export function blame(problem: unknown, node: OwnerNode, culprit: Callback): Failure {
  const inherited = rethrown && rethrown.problem === problem ? rethrown.handler : undefined;
  rethrown = undefined;
  return record(
    describe(problem, node, culprit),
    inherited ?? (nearest(node, HANDLER) as Handler | undefined),
  );
}

export function rethrow(failure: Failure): never {
  rethrown = current.holds > 0 ? failure : undefined;
  error(failure.problem, 0);
}

/** Calls the handlers, once for each distinct error, and adds what has none to `unhandled`. */
export function deliver(unhandled: Failure[]): void {
  const failures = table.clone(pending);
  pending.clear();
  rethrown = undefined;
  const told = new Map<Handler | Failure[], Set<unknown>>();
  for (const failure of failures) {
    const { handler, problem } = failure;
    const audience = handler ?? unhandled;
    // Neither nil nor NaN can be a key.
    const key = problem === undefined || problem !== problem ? failure : problem;
    const heard = told.get(audience) ?? new Set<unknown>();
    told.set(audience, heard);
    if (!failure.isDue || heard.has(key)) continue;
    heard.add(key);
    if (handler) {
      const [ok, thrown] = attempt(handler, problem);
      if (!ok) record(describe(thrown, false, handler));
    } else {
      unhandled.push(failure);
    }
  }
}

export function raise(unhandled: Failure[]): never {
  if (unhandled.size() === 1) error(unhandled[0].problem, 0);
  error(unhandled.map((failure) => tostring(failure.problem)).join("\n"), 0);
}
