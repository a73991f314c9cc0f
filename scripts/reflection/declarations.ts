import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import type { EnumFacts } from "../../types/reflection";
import { packageRoot } from "../../src/support/paths";

export interface DeclaredMember {
  kind: "property" | "method" | "event" | "callback";
  /** As TypeScript spells it, without `| undefined`. */
  type: string;
  readable: boolean;
  writable: boolean;
  /** Its first declaration. */
  element: ts.TypeElement;
}

export interface DeclaredClass {
  superclass: string | undefined;
  creatable: boolean;
  service: boolean;
  members: Map<string, DeclaredMember>;
}

export const FOR_GAMES = "generated/None.d.ts";
const FOR_PLUGINS = "generated/PluginSecurity.d.ts";

function parse(file: string): ts.SourceFile {
  const path = join(packageRoot, "node_modules", "@rbxts", "types", "include", file);
  return ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true);
}

/** `Object` is taken in TypeScript. */
export function robloxName(name: string): string {
  return name === "RBXObject" ? "Object" : name;
}

function nameOf({ name }: ts.TypeElement): string {
  return name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) ? name.text : "";
}

function describe(member: ts.TypeElement): DeclaredMember | undefined {
  if (ts.isMethodSignature(member)) {
    return { kind: "method", type: "", readable: true, writable: false, element: member };
  }
  const isSetter = ts.isSetAccessor(member);
  if (!isSetter && !ts.isGetAccessor(member) && !ts.isPropertySignature(member)) return undefined;
  const spelt = (isSetter ? member.parameters[0] : member)?.type?.getText() ?? "unknown";
  const type = robloxName(spelt.replace(/ \| undefined$/, ""));
  // `never` hides an inherited member, and a unique symbol only makes a type nominal.
  if (type === "never" || type === "unique symbol") return undefined;
  const isReadonly = (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Readonly) !== 0;
  const writable = !isReadonly && !ts.isGetAccessor(member);
  let kind: DeclaredMember["kind"] = "property";
  // `Object.Changed` and the data stores' methods are `unknown`, for subclasses to give signatures.
  if (type.startsWith("RBXScriptSignal") || nameOf(member) === "Changed") kind = "event";
  else if (type === "unknown" && nameOf(member).endsWith("Async")) kind = "method";
  else if (/=>|^(T|Callback)$/.test(type)) kind = writable ? "callback" : "method";
  return { kind, type, readable: !isSetter, writable, element: member };
}

function membersOf(parts: ts.InterfaceDeclaration[]): Map<string, DeclaredMember> {
  const members = new Map<string, DeclaredMember>();
  for (const element of parts.flatMap((part) => [...part.members])) {
    const member = describe(element);
    if (!member) continue;
    const earlier = members.get(nameOf(element));
    member.element = earlier?.element ?? element;
    member.readable ||= earlier?.readable ?? false;
    member.writable ||= earlier?.writable ?? false;
    members.set(nameOf(element), member);
  }
  return members;
}

/** The classes that `@rbxts/types` declares, by default for games and plugins together. */
export function declaredClasses(files = [FOR_GAMES, FOR_PLUGINS]): Map<string, DeclaredClass> {
  // roblox.d.ts adds no member, and its `AvatarRules` is a record that shares a class's name.
  const interfaces = files
    .flatMap((file) => [...parse(file).statements])
    .filter(ts.isInterfaceDeclaration);
  const partsOf = (name: string): ts.InterfaceDeclaration[] =>
    interfaces.filter((part) => robloxName(part.name.text) === name);
  const keysOf = (...maps: string[]): Set<string> =>
    new Set(maps.flatMap(partsOf).flatMap((part) => part.members.map(nameOf).map(robloxName)));
  const services = keysOf("Services");
  const creatable = keysOf("CreatableInstances");
  const classes = new Map<string, DeclaredClass>();
  for (const name of keysOf("Services", "CreatableInstances", "Instances", "Objects")) {
    const parts = partsOf(name);
    const base = parts.find((part) => part.heritageClauses)?.heritageClauses?.[0]?.types[0];
    classes.set(name, {
      superclass: base && robloxName(base.expression.getText()),
      creatable: creatable.has(name),
      service: services.has(name),
      // These members are a convenience of the typings: in Roblox each subclass has its own.
      members: name === "ValueBase" ? new Map<string, DeclaredMember>() : membersOf(parts),
    });
  }
  return classes;
}

function statementsOf({ body }: ts.ModuleDeclaration): ts.Statement[] {
  return body && ts.isModuleBlock(body) ? [...body.statements] : [];
}

function describeEnum(namespace: ts.ModuleDeclaration): EnumFacts {
  const items: Record<string, number> = {};
  const aliases: Record<string, string> = {};
  for (const statement of statementsOf(namespace)) {
    if (ts.isInterfaceDeclaration(statement)) {
      items[statement.name.text] = Number(membersOf([statement]).get("Value")?.type);
    } else if (ts.isVariableStatement(statement)) {
      for (const { name, type } of statement.declarationList.declarations) {
        if (type && type.getText() !== name.getText()) aliases[name.getText()] = type.getText();
      }
    }
  }
  return { name: namespace.name.text, items, aliases };
}

export function declaredEnums(): EnumFacts[] {
  return parse("generated/enums.d.ts")
    .statements.filter(ts.isModuleDeclaration)
    .flatMap(statementsOf)
    .filter(ts.isModuleDeclaration)
    .map(describeEnum);
}
