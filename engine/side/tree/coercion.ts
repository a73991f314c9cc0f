// What each type of property accepts, and what it keeps of it.
import type { PropertyFacts } from "../../../types/reflection";
import { importModule } from "../../host";
import { fail } from "../../kernel/errors";
import { toFloat32 } from "../../values/float32";
import { nodeBehind } from "./handle";
import { isA } from "./node";

type Coerce = (value: unknown) => unknown;

function toText(value: unknown): string | undefined {
  return typeIs(value, "string") || typeIs(value, "number") ? tostring(value) : undefined;
}

function numeric(convert: (value: number) => number): Coerce {
  return (value) => {
    const parsed = tonumber(value);
    return parsed !== undefined ? convert(parsed) : undefined;
  };
}

function integer(bits: number, round: (value: number) => number): Coerce {
  const limit = 2 ** (bits - 1);
  // Adding zero turns -0 into 0. What does not fit becomes the lowest integer, as on x86.
  return numeric((value) => (value >= -limit && value < limit ? round(value) + 0 : -limit));
}

/** By rbx-dom's type name: Roblox's name for it, and a conversion that gives nil for a refusal. */
const PRIMITIVES: Record<string, [string, Coerce] | undefined> = {
  Bool: [
    "bool",
    (value) => (typeIs(value, "boolean") ? value : value === undefined ? false : undefined),
  ],
  String: ["string", toText],
  BinaryString: ["string", toText],
  ContentId: ["ContentId", toText],
  Float32: ["float", numeric(toFloat32)],
  Float64: ["double", tonumber],
  Int32: ["int", integer(32, (value) => math.modf(value)[0])],
  Int64: ["int64", integer(64, math.round)],
};

const DATATYPE_NAMES: Record<string, string | undefined> = {
  Color3uint8: "Color3",
  OptionalCFrame: "CFrame",
};

const NILLABLE = new Set(["OptionalCFrame", "PhysicalProperties"]);

function refuse(property: string, expected: string, value: unknown): never {
  fail(`Unable to assign property ${property}. ${expected} expected, got ${typeOf(value)}`);
}

function enumCoercion(property: string, enumName: string): Coerce {
  const { toEnumItem } =
    importModule<typeof import("../../values/datatypes/enum")>("values/datatypes/enum");
  return (value) => {
    const item = toEnumItem(enumName, value);
    if (item) return item;
    if (typeIs(value, "string")) fail(`Invalid value "${value}" for enum ${enumName}`);
    if (typeIs(value, "number")) fail(`Invalid value ${value} for enum ${enumName}`);
    if (!typeIs(value, "EnumItem")) refuse(property, "EnumItem, number, or string", value);
    fail(
      `Unable to assign property ${property}. EnumItem of type ${enumName} expected, ` +
        `got an EnumItem of type ${value.EnumType}`,
    );
  };
}

function referenceCoercion(owner: string, property: string, className = "Instance"): Coerce {
  return (value) => {
    if (value === undefined) return undefined;
    const node = nodeBehind(value);
    if (!node) fail(`invalid argument #3 (Instance expected, got ${typeOf(value)})`);
    if (isA(node, className)) return value;
    fail(`Expected ${className} got ${node.class.name} for ${owner}.${property}.`);
  };
}

/** A function that returns the value to store, or throws as Roblox does. */
export function coercionFor(owner: string, property: string, facts: PropertyFacts): Coerce {
  const kind = facts.type;
  if (kind === "Variant") return (value) => value;
  if (kind === "Enum") return enumCoercion(property, facts.enum!);
  if (kind === "Ref") return referenceCoercion(owner, property, facts.class);
  const primitive = PRIMITIVES[kind];
  if (primitive) {
    const [expected, convert] = primitive;
    return (value) => convert(value) ?? refuse(property, expected, value);
  }
  const expected = DATATYPE_NAMES[kind] ?? kind;
  return (value) =>
    typeOf(value) === expected || (value === undefined && NILLABLE.has(kind))
      ? value
      : refuse(property, expected, value);
}
