import { importModule } from "../../../host";
import { getAttributes, setAttribute } from "../../tree/attributes";
import type { Behaviour } from "../../tree/behaviour";
import { createNode } from "../../tree/class";
import { handleOf, handlesOf, nodeArgument, nodeBehind } from "../../tree/handle";
import { clearChildren, destroy, rename, setParent } from "../../tree/hierarchy";
import { memberOf } from "../../tree/members";
import {
  childNamed,
  childrenOf,
  descendantsOf,
  findAncestor,
  fullNameOf,
  isA,
  isDescendantOf,
  type Member,
  type Node,
  requiredChild,
  visibleChildrenOf,
} from "../../tree/node";
import { addTag, hasTag, removeTag } from "../../tree/tags";
import { numberArgument, stringArgument } from "../../../kernel/arguments";
import { snapshot } from "../../../values/font-copy";
import { fail } from "../../../kernel/errors";
import { changeSignal, propertyArgument } from "./object";

const LONGEST_NAME = 100;

type Criterion = (wanted: string) => (node: Node) => boolean;

const named: Criterion = (name) => (node) => node.name === name;
const ofClass: Criterion = (className) => (node) => node.class.name === className;
const whichIsA: Criterion = (className) => (node) => isA(node, className);

/** Each node's children are tried before any of theirs. */
function search(node: Node, matches: (node: Node) => boolean, deeply: boolean): Node | undefined {
  const children = visibleChildrenOf(node);
  const found = children.find(matches);
  if (found || !deeply) return found;
  for (const child of children) {
    const deeper = search(child, matches, true);
    if (deeper) return deeper;
  }
  return undefined;
}

function ancestorFinder(criterion: Criterion) {
  return (node: Node, wanted: unknown) =>
    handleOf(findAncestor(node, criterion(stringArgument(wanted, 1))));
}

function remove(node: Node): void {
  setParent(node, undefined);
  for (const child of table.clone(childrenOf(node))) remove(child);
}

function propertyMember(node: Node, value: unknown, callee: string): Member {
  const name = stringArgument(value, 1);
  const member = memberOf(node.class, name);
  if (member && member.kind === "property") return member;
  if (callee === "GetStyled") fail(`GetStyled(): No such property named \`${name}\``);
  fail(
    `Invalid argument to ${callee}(): Class ${node.class.name} has no property named \`${name}\``,
  );
}

/** Asks a new instance, since a default may be computed. */
function pristineValue(node: Node, member: Member): unknown {
  return member.get(createNode(node.class.name));
}

const styles = () =>
  importModule<typeof import("../styles/styled-values")>("side/api/styles/styled-values");

const debugIds = new WeakMap<Node, string>();
let debugIdsMade = 0;

const instance: Behaviour = {
  properties: {
    Name: {
      get: (node) => node.name,
      set: (node, name: string) => rename(node, name.sub(1, LONGEST_NAME)),
    },
    Parent: {
      get: (node) => handleOf(node.parent),
      set: (node, parent: unknown) => {
        if (node.class.facts.service) fail(`Cannot change Parent of type ${node.class.name}`);
        setParent(node, nodeBehind(parent));
      },
    },
    RobloxLocked: { initial: () => false },
  },
  methods: {
    GetChildren: (node) => handlesOf(visibleChildrenOf(node)),
    GetDescendants: (node) => handlesOf(descendantsOf(node)),
    QueryDescendants: (node, selector) => {
      const query = importModule<typeof import("../../tree/query")>("side/tree/query");
      return handlesOf(query.queryDescendants(node, stringArgument(selector, 1)));
    },
    GetFullName: fullNameOf,
    FindFirstChild: (node, wanted, recursive) => {
      const name = stringArgument(wanted, 1);
      return handleOf(recursive ? search(node, named(name), true) : childNamed(node, name));
    },
    FindFirstChildOfClass: (node, className) =>
      handleOf(search(node, ofClass(stringArgument(className, 1)), false)),
    FindFirstChildWhichIsA: (node, className, recursive) =>
      handleOf(search(node, whichIsA(stringArgument(className, 1)), recursive === true)),
    FindFirstDescendant: () => fail("FindFirstDescendant is not enabled"),
    FindFirstAncestor: ancestorFinder(named),
    FindFirstAncestorOfClass: ancestorFinder(ofClass),
    FindFirstAncestorWhichIsA: ancestorFinder(whichIsA),
    GetActor: (node) => handleOf(isA(node, "Actor") ? node : findAncestor(node, whichIsA("Actor"))),
    IsAncestorOf: (node, other) =>
      other !== undefined && isDescendantOf(nodeArgument(other, 1), node),
    IsDescendantOf: (node, other) =>
      other === undefined || isDescendantOf(node, nodeArgument(other, 1)),
    WaitForChild: (node, wanted, timeout) => {
      const name = stringArgument(wanted, 1);
      const present = requiredChild(node, name);
      if (present) return handleOf(present);
      const { waitForChild } = importModule<typeof import("../../tree/wait-for-child")>(
        "side/tree/wait-for-child",
      );
      const seconds = timeout !== undefined ? numberArgument(timeout, 2) : undefined;
      return handleOf(waitForChild(node, name, seconds));
    },

    Clone: (node) =>
      handleOf(importModule<typeof import("../../tree/clone")>("side/tree/clone").cloneTree(node)),
    Destroy: destroy,
    Remove: remove,
    ClearAllChildren: (node) => clearChildren(node),

    GetAttribute: (node, name) => snapshot(node.attributes?.get(stringArgument(name, 1))),
    GetAttributes: getAttributes,
    SetAttribute: (node, name, value) => setAttribute(node, stringArgument(name, 1), value),
    GetAttributeChangedSignal: (node, name) =>
      changeSignal(node, `@${stringArgument(name, 1)}`, "AttributeChanged"),

    AddTag: (node, tag) => addTag(node, stringArgument(tag, 1)),
    RemoveTag: (node, tag) => removeTag(node, stringArgument(tag, 1)),
    HasTag: (node, tag) => hasTag(node, stringArgument(tag, 1)),
    GetTags: (node) => table.clone(node.tags ?? []).sort(),

    GetStyled: (node, name) =>
      styles().styledValue(node, propertyMember(node, name, "GetStyled").name),
    GetStyledPropertyChangedSignal: (node, value) => {
      const name = propertyArgument(node, value);
      styles().followStyled(node, name);
      return changeSignal(node, `~${name}`);
    },
    IsPropertyModified: (node, name) => {
      const member = propertyMember(node, name, "IsPropertyModified");
      return member.get(node) !== pristineValue(node, member);
    },
    ResetPropertyToDefault: (node, name) => {
      const member = propertyMember(node, name, "ResetPropertyToDefault");
      member.set!(node, pristineValue(node, member));
    },
    GetDebugId: (node) => {
      if (!debugIds.has(node)) debugIds.set(node, `0_${++debugIdsMade}`);
      return debugIds.get(node);
    },
  },
};

export const behaviours: Record<string, Behaviour> = { Instance: instance };
