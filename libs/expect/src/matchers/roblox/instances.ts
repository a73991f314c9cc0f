import { isDeepEqual } from "../../equality";
import type { Table } from "../../../../shared/equality/shapes";
import { isList } from "../../../../shared/format/type-of";
import { extendMethods } from "../../extend";
import { printBriefly } from "../../message/difference";
import { place } from "../../message/place";
import { matcher, type Refusal, type Rule, unlessTaken } from "../rule";
import type { About } from "../subjects";
import { describeMismatch, findMismatch, isDescription, listChildren, listNames } from "./tree";

/** Properties by name. A nested table describes the child, or the Instance property, of its name. */
export interface InstanceTree {
  readonly [name: string]: unknown;
}

export type PropertiesOf<T> = T extends Instance ? Partial<InstanceProperties<T>> : InstanceTree;

declare module "../../index" {
  interface Assertion<T> {
    /** Asserts that the value is an Instance, of this class or a subclass if one is given. */
    instance<Class extends keyof Instances = "Instance">(
      className?: Class,
    ): Assertion<Instances[Class]>;
    /** Asserts that an Instance is of exactly this class. */
    className<S = T>(this: About<S, Instance>, className: keyof Instances): this;
    child<S = T>(this: About<S, Instance>, name: string, className?: keyof Instances): this;
    /** Asserts that an Instance's children have exactly these names, in any order. */
    children<S = T>(this: About<S, Instance>, names: readonly string[]): this;
    descendant<S = T>(this: About<S, Instance>, name: string, className?: keyof Instances): this;
    /** Asserts that an Instance has this parent, or any if none is given. */
    parent<S = T>(this: About<S, Instance>, parent?: Instance): this;
    descendantOf<S = T>(this: About<S, Instance>, ancestor: Instance): this;
    properties<S = T>(this: About<S, Instance>, properties: PropertiesOf<S>): this;
    /** Asserts that an Instance has an attribute, with this value if one is given. */
    attribute<S = T>(this: About<S, Instance>, name: string, value?: AttributeValue): this;
    tag<S = T>(this: About<S, Instance>, name: string): this;
    /** Asserts that an Instance has these properties and children, and maybe more. */
    matchTree<S = T>(this: About<S, Instance>, tree: InstanceTree): this;
  }
}

const EXPECTED = place.expected.fullValue;
const isName = (value: unknown): boolean => typeIs(value, "string");
const isInstance = (value: unknown): boolean => typeIs(value, "Instance");

function taking(wanted: string, accepts: (argument: unknown) => boolean): Refusal {
  return (_, argument) => unlessTaken(accepts(argument), argument, wanted);
}

const aName = taking("a name", isName);

function unlessClass(name: unknown): string | undefined {
  return unlessTaken(name === undefined || isName(name), name, "the name of a class");
}

function ofInstance<First, Second = undefined>(rule: Rule<Instance, First, Second>) {
  return matcher<Instance, First, Second>({
    ...rule,
    subject: "the Instance",
    refusal: (actual, first, second) =>
      isInstance(actual)
        ? rule.refusal?.(actual, first, second)
        : `it is ${printBriefly(actual)}, not an Instance`,
    evidence: (actual, first, second) =>
      `Instance: ${printBriefly(actual)}\n${rule.evidence!(actual, first, second)}`,
  });
}

type ClassName = keyof Instances | undefined;

function relative(kind: string, relativesOf: (instance: Instance) => Instance[]) {
  return ofInstance<string, ClassName>({
    claim: `have a ${kind} named ${EXPECTED}`,
    refusal: (actual, name, className) => aName(actual, name, className) ?? unlessClass(className),
    holds: (instance, name, className) =>
      relativesOf(instance).some((each) => each.Name === name && each.IsA(className ?? "Instance")),
    evidence: (instance, name, className) => {
      const namesakes = relativesOf(instance).filter((each) => each.Name === name);
      if (namesakes.size() === 0) return listChildren(instance);
      const found = listNames("Found", namesakes.map(printBriefly));
      return className === undefined ? found : `Wanted class: ${className}\n${found}`;
    },
  });
}

function described(claim: string) {
  return ofInstance<Table>({
    claim,
    refusal: taking("a table of names and values", isDescription),
    holds: (instance, tree) => findMismatch(instance, tree) === undefined,
    evidence: (instance, tree) => {
      const mismatch = findMismatch(instance, tree);
      return mismatch ? describeMismatch(mismatch) : `It matches ${printBriefly(tree)}`;
    },
  });
}

function sorted(names: readonly string[]): string[] {
  const copy = [...names];
  table.sort(copy);
  return copy;
}

const instance = matcher<unknown, ClassName>({
  claim: (name) =>
    name === undefined ? "be an Instance" : `be an Instance of the class ${EXPECTED}`,
  refusal: (_, name) => unlessClass(name),
  holds: (actual, name) => typeIs(actual, "Instance") && actual.IsA(name ?? "Instance"),
  evidence: (actual) => `It is ${printBriefly(actual)}`,
});

const describeParent = ({ Parent }: Instance): string => `Parent: ${printBriefly(Parent)}`;

extendMethods({
  instance,
  className: ofInstance<string>({
    claim: `have the class ${EXPECTED}`,
    refusal: taking("the name of a class", isName),
    holds: ({ ClassName }, className) => ClassName === className,
    evidence: ({ ClassName }) => `Class: ${ClassName}`,
  }),
  child: relative("child", (owner) => owner.GetChildren()),
  descendant: relative("descendant", (owner) => owner.GetDescendants()),
  children: ofInstance<string[]>({
    claim: `have exactly the children ${EXPECTED}`,
    refusal: taking("a list of names", (names) => isList(names) && names.every(isName)),
    holds: (owner, names) =>
      isDeepEqual(sorted(owner.GetChildren().map(({ Name }) => Name)), sorted(names)),
    evidence: listChildren,
  }),
  parent: ofInstance<Instance | undefined>({
    claim: "have the parent",
    refusal: taking(
      "an Instance, or nothing",
      (parent) => parent === undefined || isInstance(parent),
    ),
    holds: ({ Parent }, parent) => (parent ? Parent === parent : Parent !== undefined),
    evidence: (owner, parent) =>
      `Wanted: ${parent ? printBriefly(parent) : "any parent"}\n${describeParent(owner)}`,
  }),
  descendantOf: ofInstance<Instance>({
    claim: "be a descendant of the ancestor",
    refusal: taking("an Instance", isInstance),
    holds: (owner, ancestor) => owner.IsDescendantOf(ancestor),
    evidence: (_, ancestor) => `Ancestor: ${printBriefly(ancestor)}`,
  }),
  attribute: ofInstance<string, unknown>({
    claim: `have the attribute ${EXPECTED}`,
    refusal: aName,
    holds: (owner, name, wanted) => {
      const value = owner.GetAttribute(name);
      return value !== undefined && (wanted === undefined || isDeepEqual(value, wanted));
    },
    evidence: (owner, _, wanted) => {
      const found = `Attributes: ${printBriefly(owner.GetAttributes())}`;
      return wanted === undefined ? found : `Wanted value: ${printBriefly(wanted)}\n${found}`;
    },
  }),
  tag: ofInstance<string>({
    claim: `have the tag ${EXPECTED}`,
    refusal: aName,
    holds: (owner, name) => owner.HasTag(name),
    evidence: (owner) => listNames("Tags", owner.GetTags()),
  }),
  properties: described("have these properties"),
  matchTree: described("match the tree"),
});
