import type { Signal } from "../../kernel/signal";
import type { Node } from "./node";

export interface PropertyBehaviour {
  /** Computes the value, in place of what is stored. */
  get?: (node: Node) => unknown;
  /** Takes a value whose type has been checked, in place of `writeProperty`. */
  set?: (node: Node, value: never) => void;
  /** Takes a value from the server, where a client must not treat that as `set` would. */
  receive?: (node: Node, value: never) => void;
  /** The value until one is assigned, where the reflection table has none or a wrong one. */
  initial?: () => unknown;
}

/** What a class does beyond storing its properties. Subclasses inherit it. */
export interface Behaviour {
  /** Each gets the node, then the script's arguments unchecked. Return handles, not nodes. */
  methods?: Record<string, (node: Node, ...args: unknown[]) => unknown>;
  properties?: Record<string, PropertyBehaviour>;
  /** Runs for each new node, whether from `Instance.new`, `Clone`, the place or the server. */
  created?: (node: Node) => void;
  /** Runs when a node's signal for a property is first asked for; without one, for `Changed`. */
  observed?: (node: Node, property: string | undefined) => void;
  /** Runs when a node's signal for an event or an attribute is first asked for. */
  listened?: (node: Node, signal: Signal) => void;
}

/** The build finds these. Several may name one class, and all load with it, so keep them light. */
export interface BehaviourModule {
  behaviours: Record<string, Behaviour>;
}

function merge<Value>(into: Record<string, Value>, from: Record<string, Value>, owner: string) {
  for (const [key, value] of pairs(from)) {
    assert(into[key] === undefined, `Two engine modules define ${owner}.${key}`);
    into[key] = value;
  }
}

function inTurn<Hook extends (node: Node, detail: never) => void>(hooks: Hook[]): Hook | undefined {
  if (hooks.size() < 2) return hooks[0];
  return ((node, detail) => hooks.forEach((hook) => hook(node, detail))) as Hook;
}

/** One behaviour from those that several modules give a class. */
export function combine(className: string, parts: Behaviour[]): Behaviour {
  const methods: Behaviour["methods"] = {};
  const properties: Record<string, Record<string, unknown>> = {};
  for (const part of parts) {
    merge(methods, part.methods ?? {}, className);
    for (const [name, hooks] of pairs(part.properties ?? {})) {
      merge((properties[name] ??= {}), hooks as Record<string, unknown>, `${className}.${name}`);
    }
  }
  const created = inTurn(parts.mapFiltered((part) => part.created));
  return {
    methods,
    properties,
    created,
    observed: inTurn(parts.mapFiltered((part) => part.observed)),
    listened: inTurn(parts.mapFiltered((part) => part.listened)),
  };
}
