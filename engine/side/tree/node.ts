import type { Signal } from "../../kernel/signal";
import type { Class } from "./class";
import { firstNamed } from "./siblings";

/**
 * The engine's side of an Instance. Scripts hold its `handle`, made when first needed.
 * A layer above that keeps something for each node adds a field of its own, with `declare module`.
 */
export interface Node {
  readonly class: Class;
  name: string;
  parent?: Node;
  /** Read it through `childrenOf`. While `unloaded` is set, it holds only those added since. */
  children?: Node[];
  /** Set while the children that the place gives it have not all been made. */
  unloaded?: UnloadedChildren;
  /** Makes a child that a real place always has, such as a service, when its name is asked for. */
  impliedChild?: (name: string) => Node | undefined;
  handle?: Instance;
  /** Its id, if the project gave it. */
  placeId?: number;
  /** Properties that were assigned, by canonical name. */
  values?: Map<string, unknown>;
  /** Other sides' nodes hold the same `values`. Change them through `ownValues`. */
  sharesValues?: boolean;
  attributes?: Map<string, unknown>;
  tags?: string[];
  /** By event name, `.Property` or `@Attribute`. */
  signals?: Map<string, Signal>;
  /** Whether `Changed` or a property's signal is among them. */
  hasChangeSignals?: boolean;
  /** Members that a test has replaced on this instance alone. */
  stubs?: Map<string, Member>;
  /** Whatever its class's behaviour keeps beyond properties. It is not cloned. */
  state?: unknown;
  /** Which of the place's scripts gives its `Source`, until that is assigned. */
  source?: { id: number; chunk?: string; requiresFiles?: true };
  /** Threads in `WaitForChild`, by the name that they wait for, oldest first. */
  childWaiters?: Map<string, Array<(child: Node) => void>>;
  /** It, or something that is or was below it, has an `AncestryChanged`. */
  leadsToAncestrySignal?: boolean;
  /** Runs after `DescendantRemoving`, when it is about to leave its parent. */
  beforeLeaving?: () => void;
  /** It is not where the place or the server first put it, and so is none of the `unloaded`. */
  wasMoved?: boolean;
  /** Set on the server's containers while the spec's own world plays a client. */
  hidesChildren?: boolean;
  isParentLocked?: boolean;
  isReparenting?: boolean;
  isDestroyed?: boolean;
}

export interface UnloadedChildren {
  all: () => Node[];
  named: (name: string) => Node | undefined;
}

export interface Member {
  kind: "property" | "method" | "event" | "callback";
  /** The canonical name, where this is an alias. */
  name: string;
  get: (node: Node) => unknown;
  set?: (node: Node, value: unknown) => void;
}

export function childrenOf(node: Node): Node[] {
  if (node.unloaded) {
    const children = node.unloaded.all();
    for (const added of node.children ?? []) children.push(added);
    node.children = children;
    node.unloaded = undefined;
  }
  return (node.children ??= []);
}

/** The children that a script can find. */
export function visibleChildrenOf(node: Node): Node[] {
  return node.hidesChildren ? [] : childrenOf(node);
}

export function childNamed(node: Node, name: string): Node | undefined {
  if (node.hidesChildren) return undefined;
  const placed = node.unloaded?.named(name);
  if (placed) return placed;
  return firstNamed(node, name) ?? node.impliedChild?.(name);
}

type StandIns = (parent: Node, name: string) => Node | undefined;

let standIns: StandIns | undefined;

/** Lets a driver make a child where a script insists on one that is missing. */
export function setStandIns(provide: StandIns): void {
  standIns = provide;
}

/** For `parent.Name` and `WaitForChild`, which cannot do without the child. */
export function requiredChild(node: Node, name: string): Node | undefined {
  return childNamed(node, name) ?? standIns?.(node, name);
}

/** Parents before their children, as `GetDescendants` lists them. */
export function descendantsOf(node: Node, into: Node[] = []): Node[] {
  if (!node.children && !node.unloaded) return into;
  for (const child of visibleChildrenOf(node)) {
    into.push(child);
    descendantsOf(child, into);
  }
  return into;
}

export function findAncestor(node: Node, matches: (ancestor: Node) => boolean): Node | undefined {
  let ancestor = node.parent;
  while (ancestor && !matches(ancestor)) ancestor = ancestor.parent;
  return ancestor;
}

export function isDescendantOf(node: Node, ancestor: Node): boolean {
  let above = node.parent;
  while (above && above !== ancestor) above = above.parent;
  return above !== undefined;
}

export function isA(node: Node, className: string): boolean {
  return node.class.lineage.has(className);
}

export function fullNameOf({ name, parent }: Node): string {
  return parent && parent.class.name !== "DataModel" ? fullNameOf(parent) + "." + name : name;
}
