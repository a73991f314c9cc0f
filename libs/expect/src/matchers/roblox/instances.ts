import { isEqual } from "../../../../shared/equality/equals";
import type { Table } from "../../../../shared/equality/shapes";
import { isList } from "../../../../shared/format/type-of";
import { type CustomMethodImpl, extendMethods } from "../../extend";
import { printBriefly } from "../../message/difference";
import { place } from "../../message/place";
import { claim, refuseArgument, verdict } from "../claims";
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

interface Check<First, Second> {
  predicate: string;
  takes: string;
  accepts: (first: unknown) => boolean;
  /** Whether a second argument is a class. */
  takesClass?: boolean;
  holds: (instance: Instance, first: First, second: Second) => boolean;
  explain: (instance: Instance, first: First, second: Second) => string;
}

const isName = (value: unknown): boolean => typeIs(value, "string");
const isInstance = (value: unknown): boolean => typeIs(value, "Instance");
const EXPECTED = place.expected.fullValue;

function matcher<First, Second = undefined>(check: Check<First, Second>): CustomMethodImpl {
  const base = claim(check.predicate, "the Instance");
  return (_, actual, first: First, second: Second) => {
    const message = base.use().expectedValue(first);
    if (!typeIs(actual, "Instance")) {
      return message.refuse(`it is ${printBriefly(actual)}, not an Instance`);
    }
    if (!check.accepts(first)) return refuseArgument(message, first, check.takes);
    if (check.takesClass && second !== undefined && !isName(second)) {
      return refuseArgument(message, second, "the name of a class");
    }
    return verdict(
      message,
      check.holds(actual, first, second),
      () => `Instance: ${printBriefly(actual)}\n${check.explain(actual, first, second)}`,
    );
  };
}

type ClassName = keyof Instances | undefined;

function relative(kind: string, relativesOf: (instance: Instance) => Instance[]): CustomMethodImpl {
  return matcher<string, ClassName>({
    predicate: `have a ${kind} named ${EXPECTED}`,
    takes: "a name",
    accepts: isName,
    takesClass: true,
    holds: (instance, name, className) =>
      relativesOf(instance).some((each) => each.Name === name && each.IsA(className ?? "Instance")),
    explain: (instance, name, className) => {
      const namesakes = relativesOf(instance).filter((each) => each.Name === name);
      if (namesakes.size() === 0) return listChildren(instance);
      const found = listNames("Found", namesakes.map(printBriefly));
      return className === undefined ? found : `Wanted class: ${className}\n${found}`;
    },
  });
}

function described(predicate: string): CustomMethodImpl {
  return matcher<Table>({
    predicate,
    takes: "a table of names and values",
    accepts: isDescription,
    holds: (instance, tree) => findMismatch(instance, tree) === undefined,
    explain: (instance, tree) => {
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

const ANY_INSTANCE = claim("be an Instance");
const OF_CLASS = claim(`be an Instance of the class ${EXPECTED}`);
const instance: CustomMethodImpl = (_, actual, className: unknown) => {
  const message = className === undefined ? ANY_INSTANCE.use() : OF_CLASS.use();
  message.expectedValue(className);
  if (className !== undefined && !isName(className)) {
    return refuseArgument(message, className, "the name of a class");
  }
  const holds = typeIs(actual, "Instance") && actual.IsA((className as ClassName) ?? "Instance");
  return verdict(message, holds, () => `It is ${printBriefly(actual)}`);
};

const describeParent = ({ Parent }: Instance): string => `Parent: ${printBriefly(Parent)}`;

extendMethods({
  instance,
  className: matcher<string>({
    predicate: `have the class ${EXPECTED}`,
    takes: "the name of a class",
    accepts: isName,
    holds: ({ ClassName }, className) => ClassName === className,
    explain: ({ ClassName }) => `Class: ${ClassName}`,
  }),
  child: relative("child", (owner) => owner.GetChildren()),
  descendant: relative("descendant", (owner) => owner.GetDescendants()),
  children: matcher<string[]>({
    predicate: `have exactly the children ${EXPECTED}`,
    takes: "a list of names",
    accepts: (names) => isList(names) && names.every(isName),
    holds: (owner, names) =>
      isEqual(sorted(owner.GetChildren().map(({ Name }) => Name)), sorted(names)),
    explain: listChildren,
  }),
  parent: matcher<Instance | undefined>({
    predicate: "have the parent",
    takes: "an Instance, or nothing",
    accepts: (parent) => parent === undefined || isInstance(parent),
    holds: ({ Parent }, parent) => (parent ? Parent === parent : Parent !== undefined),
    explain: (owner, parent) =>
      `Wanted: ${parent ? printBriefly(parent) : "any parent"}\n${describeParent(owner)}`,
  }),
  descendantOf: matcher<Instance>({
    predicate: "be a descendant of the ancestor",
    takes: "an Instance",
    accepts: isInstance,
    holds: (owner, ancestor) => owner.IsDescendantOf(ancestor),
    explain: (_, ancestor) => `Ancestor: ${printBriefly(ancestor)}`,
  }),
  attribute: matcher<string, unknown>({
    predicate: `have the attribute ${EXPECTED}`,
    takes: "a name",
    accepts: isName,
    holds: (owner, name, wanted) => {
      const value = owner.GetAttribute(name);
      return value !== undefined && (wanted === undefined || isEqual(value, wanted));
    },
    explain: (owner, _, wanted) => {
      const found = `Attributes: ${printBriefly(owner.GetAttributes())}`;
      return wanted === undefined ? found : `Wanted value: ${printBriefly(wanted)}\n${found}`;
    },
  }),
  tag: matcher<string>({
    predicate: `have the tag ${EXPECTED}`,
    takes: "a name",
    accepts: isName,
    holds: (owner, name) => owner.HasTag(name),
    explain: (owner) => listNames("Tags", owner.GetTags()),
  }),
  properties: described("have these properties"),
  matchTree: described("match the tree"),
});
