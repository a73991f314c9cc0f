// Properties that show another property in a different form, as `Position` shows `CFrame`.
import type { PropertyBehaviour } from "./behaviour";
import { announceChange } from "./events";
import { memberOf } from "./members";
import type { Member, Node } from "./node";
import { readProperty, writeProperty } from "./values";

export type Properties = Record<string, PropertyBehaviour>;

export interface View<Stored> {
  read: (stored: Stored, node: Node) => unknown;
  /** What to store for an assigned value. A read-only view has none. */
  write?: (value: never, stored: Stored, node: Node) => Stored;
}

/** The property `name` and its views. A change to it is announced for each view that it alters. */
export function withViews<Stored>(
  name: string,
  views: Record<string, View<Stored>>,
  normalise?: (value: Stored) => Stored,
): Properties {
  const set = (node: Node, assigned: Stored) => {
    const value = normalise ? normalise(assigned) : assigned;
    if (!node.hasChangeSignals) return writeProperty(node, name, value);
    const before = readProperty<Stored>(node, name);
    writeProperty(node, name, value);
    for (const [viewName, { read }] of pairs(views)) {
      if (read(before, node) !== read(value, node)) announceChange(node, viewName);
    }
  };
  const properties: Properties = { [name]: { set } };
  for (const [viewName, { read, write }] of pairs(views)) {
    properties[viewName] = {
      get: (node) => read(readProperty(node, name), node),
      set: write && ((node, value) => set(node, write(value, readProperty(node, name), node))),
    };
  }
  return properties;
}

/** Another name for the same value. */
export const SAME: View<unknown> = { read: (value) => value, write: (value) => value };

export const AS_BRICK_COLOR: View<Color3> = {
  read: (color) => new BrickColor(color),
  write: (brickColor: BrickColor) => brickColor.Color,
};

export function startingAs(values: Record<string, defined>): Properties {
  const properties: Properties = {};
  for (const [name, value] of pairs(values)) properties[name] = { initial: () => value };
  return properties;
}

export const STARTS_AT_ORIGIN: PropertyBehaviour = { initial: () => Vector3.zero };

/** Reads a property as a script would, through its class's behaviour and any stub. */
export function getProperty<T>(node: Node, name: string): T {
  return (node.stubs?.get(name) ?? (memberOf(node.class, name) as Member)).get(node) as T;
}

/** Assigns a property as a script would. */
export function setProperty(node: Node, name: string, value: unknown): void {
  (memberOf(node.class, name) as Member).set!(node, value);
}
