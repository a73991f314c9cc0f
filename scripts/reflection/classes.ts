import type { ClassFacts } from "../../src/project/reflection";
import type { PropertyFacts } from "../../types/reflection";
import type { Database, DatabaseProperty } from "./database";
import type { DeclaredClass, DeclaredMember } from "./declarations";
import { UNDECLARED_EVENTS, UNDECLARED_METHODS, UNDECLARED_SERVICES } from "./undeclared";

type Declared = Map<string, DeclaredClass>;

const SCRIPTABILITY = { None: "none", Read: "read", Write: "write", ReadWrite: undefined } as const;

const PRIMITIVES: Record<string, string> = {
  boolean: "Bool",
  number: "Float64",
  string: "String",
  buffer: "buffer",
};

function declaredProperty(member: DeclaredMember, declared: Declared): PropertyFacts {
  const { type, readable, writable } = member;
  const access = readable && writable ? undefined : readable ? "read" : "write";
  if (type.startsWith("Enum.")) return { type: "Enum", enum: type.slice("Enum.".length), access };
  if (declared.has(type)) return { type: "Ref", class: type, access };
  return { type: PRIMITIVES[type] ?? (/^[A-Z]\w+$/.test(type) ? type : "Variant"), access };
}

function databaseProperty(property: DatabaseProperty, declared?: PropertyFacts): PropertyFacts {
  const { DataType, Kind, Scriptability, Tags } = property;
  const type = "Enum" in DataType ? "Enum" : DataType.Value;
  // "Custom" says only that Rojo's plugin needs code of its own to reach the property.
  const custom = Tags.includes("NotScriptable") || type === "Attributes" ? "none" : undefined;
  const access = Scriptability === "Custom" ? custom : SCRIPTABILITY[Scriptability];
  const isUnsaved = "Canonical" in Kind && Kind.Canonical.Serialization === "DoesNotSerialize";
  const age = Tags.includes("Deprecated") ? "deprecated" : "current";
  return {
    type,
    enum: "Enum" in DataType ? DataType.Enum : undefined,
    class: type === "Ref" ? declared?.class : undefined,
    access: access === "none" && declared ? declared.access : access,
    aliasOf: "Alias" in Kind ? Kind.Alias.AliasFor : undefined,
    unsaved: isUnsaved && access === undefined ? age : undefined,
  };
}

export function byName([a]: [string, unknown], [b]: [string, unknown]): number {
  return a < b ? -1 : 1;
}

function mergeClass(name: string, database: Database, declared: Declared): ClassFacts {
  const stored = database.Classes[name];
  const typed = declared.get(name);
  const members = [...(typed?.members ?? [])].sort(byName);
  const named = (kind: DeclaredMember["kind"]): string[] =>
    members.filter(([, member]) => member.kind === kind).map(([key]) => key);
  const properties = new Map<string, PropertyFacts>();
  for (const [key, member] of members) {
    // The typings repeat an inherited property to narrow it, as with `Player.Name`.
    const isInherited = declared.get(typed?.superclass ?? "")?.members.has(key);
    if (member.kind === "property" && !isInherited)
      properties.set(key, declaredProperty(member, declared));
  }
  for (const [key, property] of Object.entries(stored?.Properties ?? {})) {
    properties.set(key, databaseProperty(property, properties.get(key)));
  }
  const service = stored?.Tags.includes("Service") || typed?.service;
  const creatable = typed?.creatable || (stored && !stored.Tags.includes("NotCreatable"));
  return {
    name,
    superclass: stored?.Superclass ?? typed?.superclass,
    creatable: (creatable && !service) || undefined,
    service: service || undefined,
    internal: (service && !typed) || undefined,
    deprecated: stored?.Tags.includes("Deprecated") || undefined,
    properties: Object.fromEntries([...properties].sort(byName)),
    defaults: {},
    methods: [...named("method"), ...(UNDECLARED_METHODS[name] ?? [])].sort(),
    events: [...named("event"), ...(UNDECLARED_EVENTS[name] ?? [])].sort(),
    callbacks: named("callback"),
  };
}

/** Every class that either source knows, with every member that either gives it. */
export function mergeClasses(database: Database, declared: Declared): Map<string, ClassFacts> {
  const names = new Set([...Object.keys(database.Classes), ...declared.keys()]);
  const classes = new Map([...names].map((name) => [name, mergeClass(name, database, declared)]));
  for (const [name, methods] of Object.entries(UNDECLARED_SERVICES)) {
    classes.set(name, { name, superclass: "Instance", service: true, methods });
  }
  return classes;
}
