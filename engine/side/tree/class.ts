import type { PropertyFacts } from "../../../types/reflection";
import { importModule, thisSide } from "../../host";
import type { Side } from "../../kernel/owners";
import { type ClassFacts, classFacts } from "../../values/class-facts";
import { type Behaviour, type BehaviourModule, combine } from "./behaviour";
import { BEHAVIOUR_MODULES } from "../../values/behaviour-modules";
import type { PropertyListener } from "./changes";
import { defaultNameOf } from "./default-names";
import type { Member, Node } from "./node";

export interface Class {
  readonly name: string;
  /** Each side has classes of its own, so this also tells whose a node is. */
  readonly side: Side;
  readonly facts: ClassFacts;
  readonly superclass: Class | undefined;
  /** Its own name and those of its superclasses. */
  readonly lineage: ReadonlySet<string>;
  /** What each key has turned out to mean, inherited members included. */
  readonly members: Map<string, Member | false>;
  /** Those that have been asked for. Read them through `defaultOf`. */
  readonly defaults: Map<string, unknown>;
  /** Who hears of a change to each property. */
  readonly listeners: Map<string, PropertyListener[]>;
  /** Members that a test has replaced on every instance of the class. */
  stubs?: Map<string, Member>;
  behaviour?: Behaviour;
  creationHooks?: Array<(node: Node) => void>;
}

const classes = new Map<string, Class>();

function define(name: string, facts: ClassFacts): Class {
  const superclass = facts.superclass !== undefined ? findClass(facts.superclass) : undefined;
  const lineage = superclass ? table.clone(superclass.lineage as Set<string>) : new Set<string>();
  lineage.add(name);
  const defined = {
    name,
    side: thisSide,
    facts,
    superclass,
    lineage,
    members: new Map<string, Member | false>(),
    defaults: new Map<string, unknown>(),
    listeners: new Map<string, PropertyListener[]>(),
  };
  classes.set(name, defined);
  return defined;
}

export function findClass(name: string): Class | undefined {
  const known = classes.get(name);
  if (known) return known;
  const facts = classFacts(name);
  return facts && define(name, facts);
}

/** A class that a place names. One that is newer than our table acts as a plain Instance. */
export function classOrStandIn(name: string): Class {
  return findClass(name) ?? define(name, { superclass: "Instance" });
}

export function behaviourOf(owner: Class): Behaviour {
  if (owner.behaviour) return owner.behaviour;
  const parts = (BEHAVIOUR_MODULES[owner.name] ?? []).map(
    (path) => importModule<BehaviourModule>(path).behaviours[owner.name],
  );
  return (owner.behaviour = parts.size() === 1 ? parts[0] : combine(owner.name, parts));
}

/** The first answer that the class or a superclass gives. */
export function inherited<T>(start: Class, ask: (owner: Class) => T | undefined): T | undefined {
  for (let owner: Class | undefined = start; owner; owner = owner.superclass) {
    const answer = ask(owner);
    if (answer !== undefined) return answer;
  }
  return undefined;
}

export function propertyFacts(start: Class, name: string): PropertyFacts | undefined {
  return (
    start.facts.properties?.[name] ?? (start.superclass && propertyFacts(start.superclass, name))
  );
}

export function forgetMembers(): void {
  for (const [, known] of classes) known.members.clear();
}

function creationHooksOf(owner: Class): Array<(node: Node) => void> {
  const hooks = owner.superclass ? creationHooksOf(owner.superclass) : [];
  const { created } = behaviourOf(owner);
  if (created) hooks.push(created);
  return hooks;
}

/** Runs the `created` hooks of a new node's class, base classes first. */
export function initialise(node: Node): Node {
  const owner = node.class;
  for (const created of (owner.creationHooks ??= creationHooksOf(owner))) created(node);
  return node;
}

/** A new node with no parent. `className` must exist. */
export function createNode(className: string, name?: string): Node {
  const wanted = classOrStandIn(className);
  return initialise({ class: wanted, name: name ?? defaultNameOf(wanted) });
}
