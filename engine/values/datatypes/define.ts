import { unwrap, wrap } from "../../host";
import { badArgument, fail } from "../../kernel/errors";
import { mapFirst } from "../../kernel/varargs";

type Operator = "__add" | "__sub" | "__mul" | "__div" | "__idiv";

export interface Definition<Data> {
  name: string;
  /** Keys of the data that scripts read as properties. */
  fields?: ReadonlyArray<keyof Data & string>;
  getters?: Record<string, (data: Data) => unknown>;
  setters?: Record<string, (data: Data, value: unknown) => void>;
  methods?: Record<string, (data: Data, ...args: unknown[]) => unknown>;
  /** Old names that Roblox still accepts, each with its current name. */
  aliases?: Record<string, string>;
  /** Each returns nothing for operands that it does not take. */
  operators?: Partial<Record<Operator, (left: unknown, right: unknown) => unknown>>;
  /** What the operators take on their right, where that is another datatype. */
  operand?: string;
  negate?: (data: Data) => unknown;
  /** By default, values are equal when their `fields` are. With none, a value equals only itself. */
  equals?: ((left: Data, right: Data) => boolean) | "identity";
  /** What `tostring` gives. By default, the datatype's name. */
  describe?: (data: Data) => string;
  /** Answers for a key that names no member. */
  index?: (data: Data, key: unknown) => unknown;
  /** Metamethods that the options above cannot express. */
  metamethods?: Record<string, Callback>;
}

export interface Datatype<Value, Data> {
  create: (data: Data) => Value;
  /** The data of a value of this datatype; nothing for any other value. */
  match: (value: unknown) => Data | undefined;
  /** The data of an argument that must be of this datatype. */
  check: (value: unknown, position: number, callee: string) => Data;
}

/** The datatypes whose errors put a key in quotes. */
const QUOTING = new Set(["BrickColor", "Faces", "NumberRange", "Rect", "TweenInfo", "UDim"]);

export function notAMember(key: unknown, owner: string): never {
  const quote = QUOTING.has(owner) ? "'" : "";
  fail(`${quote}${tostring(key)}${quote} is not a valid member of ${owner}`);
}

function refuseAssignment<Data>(definition: Definition<Data>, key: string): never {
  const { name, fields, getters, aliases } = definition;
  const current = aliases?.[key] ?? key;
  const isProperty = getters?.[current] || fields?.includes(current as never);
  if (!isProperty || name === "EnumItem") notAMember(key, name);
  fail(`${key} member of ${name} is read-only and cannot be assigned to`);
}

/** A lookup of the properties and methods in `definition`, for values whose data `check` gives. */
export function indexer<Data>(
  definition: Definition<Data>,
  check: Datatype<unknown, Data>["check"],
): (data: Data, key: unknown) => unknown {
  const members = new Map<unknown, (data: Data) => unknown>();
  const methods = new Map<unknown, Callback>();
  for (const field of definition.fields ?? []) members.set(field, (data) => data[field]);
  for (const [name, getter] of pairs(definition.getters ?? {})) members.set(name, getter);
  for (const [name, method] of pairs(definition.methods ?? {})) {
    methods.set(
      name,
      mapFirst((value) => check(value, 1, name), method),
    );
  }
  for (const [alias, name] of pairs(definition.aliases ?? {})) {
    members.set(alias, members.get(name)!);
    methods.set(alias, methods.get(name)!);
  }
  const otherwise =
    definition.index ??
    ((_, key) =>
      typeIs(key, "string")
        ? notAMember(key, definition.name)
        : badArgument(2, undefined, "string", key));
  return (data, key) => {
    const member = members.get(key);
    return member ? member(data) : (methods.get(key) ?? otherwise(data, key));
  };
}

function equality<Data>({
  equals,
  fields,
}: Definition<Data>): ((left: Data, right: Data) => boolean) | undefined {
  if (equals === "identity") return undefined;
  if (equals || !fields) return equals;
  return (left, right) => fields.every((field) => left[field] === right[field]);
}

const SCALINGS: Partial<Record<Operator, string>> = {
  __mul: "multiply",
  __div: "divide",
  __idiv: "floor divide",
};

function badOperands<Data>(
  { name, operand }: Definition<Data>,
  operator: Operator,
  left: unknown,
  right: unknown,
): never {
  const verb = operand === undefined ? SCALINGS[operator] : undefined;
  if (verb !== undefined)
    fail(`attempt to ${verb} a ${name} with an incompatible value type or nil`);
  if (typeOf(left) !== name) badArgument(1, undefined, name, left);
  badArgument(2, undefined, operand ?? name, right);
}

function metatableOf<Data>(
  definition: Definition<Data>,
  check: Datatype<unknown, Data>["check"],
  dataOf?: (value: unknown) => Data,
): Record<string, unknown> {
  const { name, setters, negate, describe } = definition;
  const overData = (callback: Callback) => (dataOf ? mapFirst(dataOf, callback) : callback);
  const index = indexer(definition, check);
  const equals = equality(definition);
  const metatable: Record<string, unknown> = {
    __type: name,
    __metatable: "The metatable is locked",
    __index: dataOf ? (value: unknown, key: unknown) => index(dataOf(value), key) : index,
    __newindex: overData((data: Data, key: string, assigned: unknown) => {
      const setter = setters?.[key] ?? refuseAssignment(definition, key);
      setter(data, assigned);
    }),
    __tostring: describe ? overData(describe) : () => name,
    __eq:
      equals && dataOf
        ? (left: unknown, right: unknown) => equals(dataOf(left), dataOf(right))
        : equals,
    __unm: negate && overData(negate),
    ...definition.metamethods,
  };
  for (const [operator, operate] of pairs(definition.operators ?? {})) {
    metatable[operator] = (left: unknown, right: unknown) =>
      operate(left, right) ?? badOperands(definition, operator, left, right);
  }
  return metatable;
}

export function defineDatatype<Value, Data extends object>(
  definition: Definition<Data>,
): Datatype<Value, Data> {
  const { name } = definition;
  const match = (value: unknown) => (typeOf(value) === name ? (unwrap(value) as Data) : undefined);
  const check = (value: unknown, position: number, callee: string) =>
    match(value) ?? badArgument(position, callee, name, value);
  const metatable = metatableOf(definition, check, unwrap as (value: unknown) => Data);
  return { create: (data) => wrap(metatable, data) as Value, match, check };
}

/** Throws for an operator that is among `metamethods`, where it spares a call. */
export type Refusal = (operator: Operator, left: unknown, right: unknown) => never;

/**
 * For the datatypes that games make by the million. Their values hold their numbers themselves and
 * share `metatable`, which was given to `packer`. Members get the value, in place of its data.
 */
export function definePacked<Value>(metatable: object, definition: Definition<Value>): Refusal {
  const { name } = definition;
  const check = (value: unknown, position: number, callee: string) =>
    typeOf(value) === name ? (value as Value) : badArgument(position, callee, name, value);
  for (const [key, entry] of pairs(metatableOf(definition, check))) rawset(metatable, key, entry);
  return (operator, left, right) => badOperands(definition, operator, left, right);
}
