import type { Node } from "./node";

export interface PropertyBehaviour {
  /** Computes the value, in place of what is stored. */
  get?: (node: Node) => unknown;
  /** Takes a value whose type has been checked, in place of `writeProperty`. */
  set?: (node: Node, value: never) => void;
  /** The value until one is assigned, where the reflection table has none or a wrong one. */
  initial?: () => unknown;
}

/** What a class does beyond storing its properties. Subclasses inherit it. */
export interface Behaviour {
  /** Each gets the node, then the script's arguments unchecked. Return handles, not nodes. */
  methods?: Record<string, (node: Node, ...args: unknown[]) => unknown>;
  properties?: Record<string, PropertyBehaviour>;
  /** Runs for each new node, whether from `Instance.new`, `Clone` or the place. */
  created?: (node: Node) => void;
  /** Runs when a node's signal for a property is first asked for; without one, for `Changed`. */
  observed?: (node: Node, property: string | undefined) => void;
}

/** A module that `BEHAVIOUR_MODULES` names. */
export interface BehaviourModule {
  behaviours: Record<string, Behaviour>;
}
