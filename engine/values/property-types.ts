// The reflection table has rbx-dom's names for types. Scripts and Roblox's errors have others.
import type { PropertyFacts } from "../../types/reflection";
import { nativeName } from "../kernel/type-names";

const NAMES: Record<string, [scriptName: string, nativeName?: string] | undefined> = {
  BinaryString: ["string"],
  Bool: ["boolean"],
  Color3uint8: ["Color3"],
  ContentId: ["string", "ContentId"],
  Enum: ["EnumItem"],
  Float32: ["number", "float"],
  Float64: ["number"],
  Int32: ["number", "int"],
  Int64: ["number", "int64"],
  OptionalCFrame: ["CFrame"],
  Ref: ["Instance"],
  String: ["string"],
};

/** What `typeof` gives for the property's values. */
export function scriptTypeName(facts: PropertyFacts): string {
  return NAMES[facts.type]?.[0] ?? facts.type;
}

export function nativeTypeName(facts: PropertyFacts): string {
  return facts.enum ?? NAMES[facts.type]?.[1] ?? nativeName(scriptTypeName(facts));
}
