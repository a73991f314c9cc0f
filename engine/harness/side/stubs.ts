import { findClass, forgetMembers, propertyFacts, type Class } from "../../side/tree/class";
import { scriptTypeName } from "../../values/property-types";
import { coercionFor } from "../../side/tree/coercion";
import { announceChange } from "../../side/tree/events";
import { handleOf, nodeBehind } from "../../side/tree/handle";
import { memberOf } from "../../side/tree/members";
import type { Member, Node } from "../../side/tree/node";
import { badArgument, fail } from "../../kernel/errors";

interface Stub {
  owner: Node | Class;
  member: Member;
}

/** Oldest first. The newest stub of a member is the one in force. */
let stubs: Stub[] = [];

function refresh({ owner, member: { name, kind } }: Stub): void {
  const newest = stubs.filter((other) => other.owner === owner && other.member.name === name).pop();
  owner.stubs ??= new Map();
  if (newest) owner.stubs.set(name, newest.member);
  else owner.stubs.delete(name);
  if ("facts" in owner) forgetMembers();
  else if (kind === "property") announceChange(owner, name);
}

function restore(stub: Stub): void {
  if (!stubs.includes(stub)) return;
  stubs = stubs.filter((other) => other !== stub);
  refresh(stub);
}

function propertyStub(owner: Class, name: string, replacement: unknown): Member {
  const facts = propertyFacts(owner, name)!;
  const coerce = coercionFor(owner, name, facts);
  // Roblox takes any value for a boolean or a number, which here would hide a mistake in the test.
  const check = (value: unknown) => {
    const expected = scriptTypeName(facts);
    if ((expected === "boolean" || expected === "number") && typeOf(value) !== expected) {
      fail(`Unable to stub property ${name}. ${expected} expected, got ${typeOf(value)}`);
    }
    return coerce(value);
  };
  const fixed = typeIs(replacement, "function") ? undefined : check(replacement);
  const assigned = new WeakMap<Node, { value: unknown }>();
  return {
    kind: "property",
    name,
    get: (node) => {
      if (assigned.has(node)) return assigned.get(node)!.value;
      return typeIs(replacement, "function") ? check(replacement(handleOf(node))) : fixed;
    },
    set: (node, value) => {
      if (facts.access === "read") fail(`Unable to assign property ${name}. Property is read only`);
      assigned.set(node, { value: coerce(value) });
      announceChange(node, name);
    },
  };
}

function replacementFor(owner: Class, key: string, replacement: unknown): Member {
  const original = memberOf(owner, key);
  if (!original) fail(`Cannot stub ${key}: it is not a valid member of ${owner.name}`);
  const { kind, name } = original;
  if (kind === "property") return propertyStub(owner, name, replacement);
  if (kind === "event") fail(`Cannot stub the event ${key}\n\nhint: Cause it with \`fire\``);
  if (kind === "callback") fail(`Cannot stub the callback ${key}\n\nhint: Assign to it`);
  if (!typeIs(replacement, "function")) badArgument(3, "stub", "function", replacement);
  return { kind, name, get: () => replacement };
}

function classNamed(name: unknown): Class {
  if (!typeIs(name, "string")) badArgument(1, "stub", "Instance or class name", name);
  return findClass(name) ?? fail(`Cannot stub a member of "${name}": Roblox has no such class`);
}

export function stub(target: unknown, key: unknown, replacement: unknown): () => void {
  const node = nodeBehind(target);
  const targetClass = node ? node.class : classNamed(target);
  if (!typeIs(key, "string")) badArgument(2, "stub", "string", key);
  const member = replacementFor(targetClass, key, replacement);
  const added: Stub = { owner: node ?? targetClass, member };
  stubs.push(added);
  refresh(added);
  return () => restore(added);
}

export function restoreStubs(): void {
  for (const each of stubs) restore(each);
}
