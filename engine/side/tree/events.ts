import { thisSide } from "../../host";
import { createSignal, fire, type Signal } from "../../kernel/signal";
import { type Args, pack } from "../../kernel/varargs";
import type { Behaviour } from "./behaviour";
import { behaviourOf, type Class } from "./class";
import { isA, type Node } from "./node";

function tellClasses(node: Node, tell: (behaviour: Behaviour) => void): void {
  for (let owner: Class | undefined = node.class; owner; owner = owner.superclass) {
    tell(behaviourOf(owner));
  }
}

// Moves skip the walks that no signal needs.
let isDescendantHeard = false;

export function hasDescendantSignals(): boolean {
  return isDescendantHeard;
}

export function markAncestrySignal(start: Node | undefined): void {
  for (let node = start; node && !node.leadsToAncestrySignal; node = node.parent) {
    node.leadsToAncestrySignal = true;
  }
}

/** `key` is an event's name, `.Property` or `@Attribute`. */
export function signalOf(node: Node, key: string, name = key): Signal {
  node.signals ??= new Map();
  let signal = node.signals.get(key);
  if (signal) return signal;
  node.signals.set(key, (signal = createSignal(thisSide, name)));
  if (key === "AncestryChanged") markAncestrySignal(node);
  isDescendantHeard ||= key === "DescendantAdded" || key === "DescendantRemoving";
  if (key !== "Changed" && key.sub(1, 1) !== ".") {
    tellClasses(node, ({ listened }) => listened?.(node, signal));
    return signal;
  }
  node.hasChangeSignals = true;
  tellClasses(node, ({ observed }) => observed?.(node, key === "Changed" ? undefined : key.sub(2)));
  return signal;
}

/** The signal, if anybody listens to it. This spares making arguments for nobody. */
export function listenedSignal(node: Node, key: string): Signal | undefined {
  const signal = node.signals?.get(key);
  return signal && signal.listenerCount > 0 ? signal : undefined;
}

export function fireEvent(node: Node, event: string, args: Args): void {
  const signal = listenedSignal(node, event);
  if (signal) fire(signal, args);
}

/** Fires `Changed` and the property's own signal. */
export function announceChange(node: Node, property: string): void {
  if (!node.hasChangeSignals) return;
  const holdsValue = isA(node, "ValueBase");
  if (!holdsValue) fireEvent(node, "Changed", pack(property));
  fireEvent(node, `.${property}`, pack());
  // A value object's `Changed` reports its value, and no other property.
  if (holdsValue && property === "Value") {
    fireEvent(node, "Changed", pack((node.handle as IntValue).Value));
  }
}
