// Works out what a key means for a class, from the reflection table and the class's behaviour.
import type { PropertyFacts } from "../../../types/reflection";
import { importModule } from "../../host";
import { fail, notEmulated } from "../../kernel/errors";
import { snapshot } from "../../values/font-copy";
import { mapFirst } from "../../kernel/varargs";
import { behaviourOf, type Class, inherited, propertyFacts } from "./class";
import { signalOf } from "./events";
import { nodeBehind } from "./handle";
import { isA, type Member, type Node } from "./node";
import { lacksCapability, withinRights } from "./rights";
import { readProperty, storeProperty, writeProperty } from "./values";
import { claim } from "./work";

/** Deprecated names that are more than the current one in lower case. */
const RENAMED: Record<string, string | undefined> = {
  children: "GetChildren",
  playerFromCharacter: "GetPlayerFromCharacter",
  service: "GetService",
};

function coercionOf(start: Class, key: string, facts: PropertyFacts): (value: unknown) => unknown {
  if (facts.access === "read") fail(`Unable to assign property ${key}. Property is read only`);
  const { coercionFor } = importModule<typeof import("./coercion")>("side/tree/coercion");
  return coercionFor(start, key, facts);
}

function property(start: Class, key: string, facts: PropertyFacts): Member {
  const name = facts.aliasOf ?? key;
  const get = inherited(start, (owner) => behaviourOf(owner).properties?.[name]?.get);
  const set = inherited(start, (owner) => behaviourOf(owner).properties?.[name]?.set);
  let coerce: ((value: unknown) => unknown) | undefined;
  return {
    kind: "property",
    name,
    get:
      facts.access === "write"
        ? () => lacksCapability("read", key, "RobloxScript")
        : (get ?? ((node) => snapshot(readProperty(node, name)))),
    set: (node, value) => {
      coerce ??= coercionOf(start, key, facts);
      if (set) set(node, coerce(value) as never);
      else writeProperty(node, name, snapshot(coerce(value)));
    },
  };
}

/** Shared between subclasses, so that `a.Destroy == b.Destroy` as in Roblox. */
const methods = new Map<string, Member>();

function method(start: Class, declarer: Class, name: string): Member {
  const implementer = inherited(start, (owner) => behaviourOf(owner).methods?.[name] && owner);
  const key = `${declarer.name}:${(implementer ?? declarer).name}:${name}`;
  const known = methods.get(key);
  if (known) return known;

  const run = implementer
    ? behaviourOf(implementer).methods![name]
    : (node: Node) => notEmulated(`${node.class.name}:${name}`);
  const callable = mapFirst((receiver) => {
    const node = nodeBehind(receiver);
    if (node && isA(node, declarer.name)) return node;
    fail(`Expected ':' not '.' calling member function ${name}`);
  }, run);
  const member: Member = { kind: "method", name, get: () => callable };
  methods.set(key, member);
  return member;
}

function event(name: string): Member {
  const { handleOf } =
    importModule<typeof import("../../values/signal-handles")>("values/signal-handles");
  return { kind: "event", name, get: (node) => handleOf(signalOf(node, name)) };
}

function callback(start: Class, name: string): Member {
  const set = inherited(start, (owner) => behaviourOf(owner).properties?.[name]?.set);
  return {
    kind: "callback",
    name,
    get: () =>
      fail(
        `${name} is a callback member of ${start.name}; ` +
          "you can only set the callback value, get is not available",
      ),
    set: (node, value) => {
      if (value !== undefined && !typeIs(value, "function")) {
        fail(`invalid argument #3 (function expected, got ${typeOf(value)})`);
      }
      if (set) set(node, claim(value) as never);
      else storeProperty(node, name, claim(value));
    },
  };
}

function methodOrEvent(start: Class, owner: Class, key: string, isMethod: boolean): Member {
  const current = RENAMED[key] ?? key.gsub("^%l", string.upper)[0];
  const renamed = current !== key && memberOf(start, current);
  if (renamed) return renamed;
  return isMethod ? method(start, owner, key) : event(key);
}

/** Plain loops, since every child's name that a script reads comes here first. */
function declaredMember(start: Class, key: string): Member | undefined {
  const facts = propertyFacts(start, key);
  if (facts && facts.access !== "none") return property(start, key, facts);
  for (let owner: Class | undefined = start; owner; owner = owner.superclass) {
    const { methods: methodNames, events, callbacks } = owner.facts;
    if (methodNames?.includes(key)) return methodOrEvent(start, owner, key, true);
    if (events?.includes(key)) return methodOrEvent(start, owner, key, false);
    if (callbacks?.includes(key)) return callback(start, key);
  }
  return undefined;
}

function resolve(start: Class, key: string): Member | undefined {
  for (let owner: Class | undefined = start; owner; owner = owner.superclass) {
    const stub = owner.stubs?.get(key);
    if (stub) return stub;
  }
  const member = declaredMember(start, key);
  return member && withinRights(start, key, member);
}

/** The member, or false where scripts see none by that name. */
export function memberOf(start: Class, key: string): Member | false {
  let member = start.members.get(key);
  if (member === undefined) start.members.set(key, (member = resolve(start, key) ?? false));
  return member;
}
