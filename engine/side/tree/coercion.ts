// What each type of property accepts, and what it keeps of it.
import type { PropertyFacts } from "../../../types/reflection";
import { importModule } from "../../host";
import { badArgument, fail } from "../../kernel/errors";
import { toFloat32 } from "../../values/float32";
import { nativeTypeName, scriptTypeName } from "../../values/property-types";
import type { Class } from "./class";
import { nodeBehind } from "./handle";
import { limitOf } from "./limits";
import { isA } from "./node";

type Coerce = (value: unknown) => unknown;

/** What does not fit becomes the lowest integer, as on x86. Adding zero turns -0 into 0. */
function toInt32(value: number): number {
  return math.abs(value) < 2 ** 31 ? math.modf(value)[0] + 0 : -(2 ** 31);
}

function toInt64(value: number): number {
  if (value === 2 ** 63) return -value;
  return math.abs(value) <= 2 ** 63 ? math.round(value) + 0 : 0;
}

const NUMBERS: Record<string, ((value: number) => number) | undefined> = {
  Float32: toFloat32,
  Float64: (value) => value,
  Int32: toInt32,
  Int64: toInt64,
};

const NILLABLE = new Set(["OptionalCFrame", "PhysicalProperties"]);

function refuse(property: string, reason: string): never {
  fail(`Unable to assign property ${property}. ${reason}`);
}

function refuseType(property: string, expected: string, value: unknown): never {
  refuse(property, `${expected} expected, got ${typeOf(value)}`);
}

function enumCoercion(property: string, enumName: string): Coerce {
  const { toEnumItem } =
    importModule<typeof import("../../values/datatypes/enum")>("values/datatypes/enum");
  return (value) => {
    const item = toEnumItem(enumName, value) ?? toEnumItem(enumName, tonumber(value));
    if (item) return item;
    if (typeIs(value, "string")) refuse(property, `Invalid value "${value}" for enum ${enumName}`);
    if (typeIs(value, "number")) refuse(property, `Invalid value ${value} for enum ${enumName}`);
    if (!typeIs(value, "EnumItem")) refuseType(property, "EnumItem, number, or string", value);
    refuse(
      property,
      `EnumItem of type ${enumName} expected, got an EnumItem of type ${value.EnumType}`,
    );
  };
}

function referenceCoercion(owner: string, property: string, className = "Instance"): Coerce {
  return (value) => {
    if (value === undefined) return undefined;
    const node = nodeBehind(value);
    if (!node && property === "Parent") badArgument(3, undefined, "Instance", value);
    if (!node) refuseType(property, "Instance", value);
    if (isA(node, className)) return value;
    fail(`Expected ${className} got ${node.class.name} for ${owner}.${property}.`);
  };
}

/** Booleans and numbers refuse nothing: a value counts by its truth, and as 0 if it is no number. */
function typeCoercion(owner: string, property: string, facts: PropertyFacts): Coerce {
  const kind = facts.type;
  if (kind === "Variant") return (value) => value;
  if (kind === "Bool") return (value) => value !== undefined && value !== false;
  if (kind === "Enum") return enumCoercion(property, facts.enum!);
  if (kind === "Ref") return referenceCoercion(owner, property, facts.class);
  const narrow = NUMBERS[kind];
  if (narrow) return (value) => narrow(tonumber(value) ?? 0);
  const expected = scriptTypeName(facts);
  return (value) => {
    if (typeOf(value) === expected || (value === undefined && NILLABLE.has(kind))) return value;
    if (expected === "string" && typeIs(value, "number")) return tostring(value);
    refuseType(property, nativeTypeName(facts), value);
  };
}

/** A function that returns the value to store, or throws as Roblox does. */
export function coercionFor(owner: Class, property: string, facts: PropertyFacts): Coerce {
  const coerce = typeCoercion(owner.name, property, facts);
  const limit = limitOf(owner, property);
  return limit ? (value) => limit(coerce(value) as number) : coerce;
}
