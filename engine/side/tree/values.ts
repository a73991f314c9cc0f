// Where properties are stored, and what they hold until they are assigned.
import type { PropertyFacts } from "../../../types/reflection";
import { importModule } from "../../host";
import { notEmulated } from "../../kernel/errors";
import { reportProperty } from "./changes";
import { behaviourOf, type Class, inherited, propertyFacts } from "./class";
import { announceChange } from "./events";
import type { Node } from "./node";

const PLAIN_TYPES = new Set(["Bool", "String", "Int32", "Int64"]);

/** Turns rbx-dom's explicit form into a value. */
export function decodeValue(variant: object, facts?: PropertyFacts): unknown {
  const [kind, content] = next(variant) as LuaTuple<[string, unknown]>;
  if (PLAIN_TYPES.has(kind)) return content;
  if (kind === "Enum" && facts?.enum !== undefined) {
    const enums =
      importModule<typeof import("../../values/datatypes/enum")>("values/datatypes/enum");
    return enums.toEnumItem(facts.enum, content);
  }
  const variants = importModule<typeof import("../../values/datatypes/variant")>(
    "values/datatypes/variant",
  );
  return variants.decodeVariant(variant);
}

function findDefault(owner: Class, name: string): unknown {
  const initial = inherited(owner, (each) => behaviourOf(each).properties?.[name]?.initial);
  if (initial) return initial();
  const facts = propertyFacts(owner, name);
  const variant = inherited(owner, (each) => each.facts.defaults?.[name]);
  if (variant) return decodeValue(variant, facts);
  const startsEmpty = facts?.type === "Ref" && facts.access === undefined;
  return startsEmpty ? undefined : notEmulated(`${owner.name}.${name}`);
}

/** Stands for a default that is nil. */
const EMPTY = {};

export function defaultOf(owner: Class, name: string): unknown {
  let value = owner.defaults.get(name);
  if (value === undefined) owner.defaults.set(name, (value = findDefault(owner, name) ?? EMPTY));
  return rawequal(value, EMPTY) ? undefined : value;
}

/** What is stored, without the class's `get`. `name` is canonical. */
export function readProperty<T = unknown>(node: Node, name: string): T {
  const value = node.values?.get(name);
  return (value !== undefined ? value : defaultOf(node.class, name)) as T;
}

/** The node's stored values, to be changed. */
export function ownValues(node: Node): Map<string, unknown> {
  if (node.sharesValues) {
    node.values = table.clone(node.values!);
    node.sharesValues = undefined;
  }
  return (node.values ??= new Map());
}

/** Stores a value without announcing it. With `isQuiet`, clients do not announce it either. */
export function storeProperty(node: Node, name: string, value: unknown, isQuiet?: boolean): void {
  const values = ownValues(node);
  const old = values.get(name);
  values.set(name, value);
  reportProperty(node, name, old, isQuiet);
}

/** Stores a value, without the class's `set`, and announces it if it is new. */
export function writeProperty(node: Node, name: string, value: unknown): void {
  if (!node.hasChangeSignals) return storeProperty(node, name, value);
  const [isKnown, before] = pcall(() => readProperty(node, name));
  storeProperty(node, name, value);
  if (!isKnown || before !== value) announceChange(node, name);
}
