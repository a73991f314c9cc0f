// The properties, methods and events of a class, as ReflectionService lists them.
import type { ClassSignatures, Signature } from "../../../../types/reflection";
import { fetchData } from "../../../host";
import { nativeName } from "../../../kernel/type-names";
import { type ClassFacts, classFacts } from "../../../values/class-facts";
import { nativeTypeName, scriptTypeName } from "../../../values/property-types";
import { displayOf, type Filter, permit } from "./filter";

type Describe = (
  name: string,
  facts: ClassFacts,
  signature: Signature,
  filter: Filter,
) => object | undefined;

const signatures = new Map<string, ClassSignatures>();

function signaturesOf(className: string): ClassSignatures {
  if (!signatures.has(className)) signatures.set(className, fetchData(`signatures/${className}`)!);
  return signatures.get(className)!;
}

function reflectType(spelt: string): object {
  const [enumName] = spelt.match("^Enum%.(.*)");
  if (enumName !== undefined)
    return { EngineType: "Enum", ScriptType: "EnumItem", EnumType: enumName };
  if (classFacts(spelt))
    return { EngineType: "RefType", ScriptType: "Instance", InstanceType: spelt };
  return { EngineType: nativeName(spelt), ScriptType: spelt };
}

function parametersOf({ parameters }: Signature): object[] {
  return (parameters ?? []).map(([Name, spelt]) => ({ Name, Type: reflectType(spelt) }));
}

const needs = (isReserved: boolean) => (isReserved ? "Plugin" : undefined);

const describeProperty: Describe = (name, facts, signature, filter) => {
  const property = facts.properties![name]!;
  if (property.access === "none") return undefined;
  const reserved = facts.reserved?.[name];
  const Read = property.access !== "write" ? permit(filter, needs(reserved === "use")) : undefined;
  const Write =
    property.access !== "read" ? permit(filter, needs(reserved !== undefined)) : undefined;
  const referred = property.type === "Ref" ? (property.class ?? "Instance") : undefined;
  const named = property.enum !== undefined ? `Enum.${property.enum}` : referred;
  return (
    (Read ?? Write) && {
      Serialized: signature.serialized === true,
      Type:
        named !== undefined
          ? reflectType(named)
          : { EngineType: nativeTypeName(property), ScriptType: scriptTypeName(property) },
      Permits: {
        Read,
        Write,
        ReadParallel: signature.parallel && Read,
        WriteParallel: signature.parallel === "all" ? Write : undefined,
      },
    }
  );
};

const describeMethod: Describe = (name, facts, signature, filter) => {
  const Call = permit(filter, needs(facts.reserved?.[name] !== undefined));
  return (
    Call && {
      Parameters: parametersOf(signature),
      ReturnType: reflectType(signature.returns ?? "Variant"),
      CanYield: signature.yields === true,
      Permits: { Call, CallParallel: signature.parallel === "all" ? Call : undefined },
    }
  );
};

const describeEvent: Describe = (name, facts, signature, filter) => {
  const Listen = permit(filter, needs(facts.reserved?.[name] !== undefined));
  return Listen && { Parameters: parametersOf(signature), Permits: { Listen } };
};

const DESCRIBERS = { properties: describeProperty, methods: describeMethod, events: describeEvent };

export type MemberKind = keyof typeof DESCRIBERS;

function namesOf(facts: ClassFacts, kind: MemberKind): string[] {
  if (kind !== "properties") return facts[kind] ?? [];
  const names: string[] = [];
  for (const [name] of pairs(facts.properties ?? {})) names.push(name);
  return names.sort();
}

/** The class's own first. Nothing for a name that is no class. */
export function membersOf(
  className: string,
  kind: MemberKind,
  filter: Filter,
): object[] | undefined {
  if (!classFacts(className)) return undefined;
  const members: object[] = [];
  let Owner: string | undefined = className;
  while (Owner !== undefined) {
    const facts: ClassFacts = classFacts(Owner)!;
    for (const Name of namesOf(facts, kind)) {
      const signature = signaturesOf(Owner).members?.[Name] ?? {};
      const details = DESCRIBERS[kind](Name, facts, signature, filter);
      if (!details) continue;
      const category = kind === "properties" ? "Data" : undefined;
      members.push({
        Name,
        Owner,
        ...details,
        Display: displayOf(filter, Name, signature.deprecated, category),
      });
    }
    Owner = filter.ExcludeInherited ? undefined : facts.superclass;
  }
  return members;
}
