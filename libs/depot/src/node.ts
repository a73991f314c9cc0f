// A depot's insides. Only plain depots own state: a combined one derives its own from its parts.
import { checkFunction } from "../../shared/check-type";
import { createListeners } from "../../shared/listeners";
import { misuse } from "../../shared/misuse";
import { createQueue, joinQueues, type Queue } from "./queue";

export type Table = Map<unknown, unknown>;
export type Reducer = (state: unknown, ...payload: unknown[]) => unknown;
export type AnyMiddleware = (action: string, ...values: unknown[]) => unknown;
type Notice = [action: string, newState: unknown, oldState: unknown];

export interface Node {
  /** Counts up, so a combined depot always sorts after its parts. */
  readonly id: number;
  readonly initialState: unknown;
  state: unknown;
  readonly mutators: Map<string, Reducer>;
  /** The plain depot that each action changes. */
  readonly owners: Map<string, Node>;
  readonly parts?: Map<string, Node>;
  /** This node, then every combined one that holds it, however deeply. Replaced, never changed. */
  lineage: ReadonlyArray<Node>;
  /** Replaced, never changed, since a change may be half-way through it. */
  middleware: ReadonlyArray<{ readonly middleware: AnyMiddleware }>;
  readonly listeners: ReturnType<typeof createListeners<Notice>>;
  /** Replication and hooks, which `flush` leaves alone. */
  watchers?: ReturnType<typeof createListeners<[]>>;
  queue: Queue;
  destroyed: boolean;
}

let lastId = 0;

/** A read-only shallow copy, so that a table which the caller still holds stays writable. */
export function sealed(state: unknown): unknown {
  if (!typeIs(state, "table") || table.isfrozen(state) || getmetatable(state) !== undefined) {
    return state;
  }
  return table.freeze(table.clone(state));
}

function createNode(state: unknown, parts?: Map<string, Node>): Node {
  lastId += 1;
  const node: Node = {
    id: lastId,
    initialState: state,
    state,
    mutators: new Map(),
    owners: new Map(),
    parts,
    lineage: [],
    middleware: [],
    listeners: createListeners<Notice>(),
    queue: createQueue(),
    destroyed: false,
  };
  node.lineage = [node];
  return node;
}

export function createPlain(state: unknown, mutators: Map<string, Reducer>): Node {
  const node = createNode(sealed(state));
  for (const [action, mutator] of mutators) {
    if (!typeIs(action, "string")) misuse("Depot.new: give each mutator a name, as its key");
    checkFunction("Depot.new", `the mutator "${action}"`, mutator);
    node.mutators.set(action, mutator);
    node.owners.set(action, node);
  }
  table.freeze(node.mutators);
  return node;
}

function descendants(node: Node, found = new Set<Node>()): Set<Node> {
  node.parts?.forEach((part) => {
    found.add(part);
    descendants(part, found);
  });
  return found;
}

export function createCombined(parts: Map<string, Node>): Node {
  const state = new Map<string, unknown>();
  for (const [name, part] of parts) state.set(name, part.state);
  const node = createNode(table.freeze(state), parts);

  const sources = new Map<string, string>();
  for (const [name, part] of parts) {
    for (const [action, owner] of part.owners) {
      const other = sources.get(action);
      if (other !== undefined) {
        const names = [`"${name}"`, `"${other}"`];
        names.sort();
        misuse(
          `Depot.Combine: ${names.join(" and ")} both have the action "${action}". Rename one`,
        );
      }
      sources.set(action, name);
      node.owners.set(action, owner);
      node.mutators.set(action, owner.mutators.get(action)!);
    }
  }
  table.freeze(node.mutators);

  // Linked last, so that a refusal leaves the parts as they were.
  for (const part of descendants(node)) part.lineage = [...part.lineage, node];
  for (const [, part] of parts) joinQueues(part, node);
  return node;
}

/** Makes a combined depot's parts forget it. */
export function detach(node: Node): void {
  for (const part of descendants(node)) part.lineage = part.lineage.filter((each) => each !== node);
}

/** The node behind a depot that is still in use. */
export function nodeOf(caller: string, depot: unknown): Node {
  const node = typeIs(depot, "table") ? (depot as { _node?: Node })._node : undefined;
  if (!node) {
    const hint = caller.sub(1, 6) === "depot:" ? ". Call it with a colon" : "";
    misuse(`${caller}: expected a depot, got ${typeOf(depot)}${hint}`);
  }
  if (node.destroyed) misuse(`${caller}: this depot was destroyed. Make a new one`);
  return node;
}
