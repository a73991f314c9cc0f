// A style sheet as one list of rules, with those that it derives and with its tokens filled in.
import { log } from "../../../kernel/output";
import { whileMaking } from "../../tree/changes";
import type { Class } from "../../tree/class";
import { nodeBehind } from "../../tree/handle";
import { memberOf } from "../../tree/members";
import { childrenOf, fullNameOf, isA, type Node } from "../../tree/node";
import { readProperty } from "../../tree/values";
import { type Chain, parseSelector } from "./selector";

export interface Rule {
  node: Node;
  chains: Chain[];
  properties: Map<string, unknown>;
}

const LONGEST_TOKEN_CHAIN = 16;

/** The children of a class, the lowest `Priority` first, and equals in their order. */
export function byPriority(parent: Node, className: string): Node[] {
  const nodes = childrenOf(parent).filter((child) => isA(child, className));
  const ranks = new Map(
    nodes.map((node, at) => [node, readProperty<number>(node, "Priority") + at / nodes.size()]),
  );
  return nodes.sort((a, b) => ranks.get(a)! < ranks.get(b)!);
}

export function derivesOf(sheet: Node): Node[] {
  return byPriority(sheet, "StyleDerive").mapFiltered((derive) =>
    nodeBehind(readProperty(derive, "StyleSheet")),
  );
}

/** The sheet and all that it derives from, the weakest first. */
function lineageOf(sheet: Node, seen = new Set<Node>(), into: Node[] = []): Node[] {
  if (seen.has(sheet)) return into;
  seen.add(sheet);
  for (const derived of derivesOf(sheet)) lineageOf(derived, seen, into);
  into.push(sheet);
  return into;
}

/** The rule's own selector, after those of the rules that it is nested in. */
export function selectorsOf(rule: Node): string[] {
  const outer = rule.parent && isA(rule.parent, "StyleRule") ? selectorsOf(rule.parent) : [];
  return [...outer, readProperty<string>(rule, "Selector")];
}

/** `holders` have tokens as attributes, the strongest last. */
function withTokens(given: unknown, holders: Node[]): unknown {
  let value = given;
  for (const _ of $range(1, LONGEST_TOKEN_CHAIN)) {
    if (!typeIs(value, "string") || value.sub(1, 1) !== "$") return value;
    const token = value.sub(2);
    value = undefined;
    for (const holder of holders) value = holder.attributes?.get(token) ?? value;
  }
  return undefined;
}

function collect(parent: Node, outer: Node[], into: Rule[]): void {
  for (const node of byPriority(parent, "StyleRule")) {
    const [isValid, chains] = pcall(parseSelector, selectorsOf(node));
    if (!isValid) continue;
    const holders = [...outer, node];
    const properties = new Map<string, unknown>();
    const stored = node.values?.get("Properties") as Map<string, unknown> | undefined;
    stored?.forEach((value, name) => properties.set(name, withTokens(value, holders)));
    into.push({ node, chains, properties });
    collect(node, holders, into);
  }
}

/** The weakest first. */
export function rulesOf(sheet: Node): Rule[] {
  const sheets = lineageOf(sheet);
  const rules: Rule[] = [];
  for (const each of sheets) collect(each, sheets, rules);
  return rules;
}

/** Assigns as a script would, so that `Font` and `CornerRadius` reach what is stored for them. */
function assignAll(blank: Node, rules: Rule[]): void {
  for (const { node, properties } of rules) {
    for (const [name, value] of properties) {
      const member = name !== "Name" && name !== "Parent" && memberOf(blank.class, name);
      if (!member || member.kind !== "property") continue;
      const [isAssigned, problem] = pcall(member.set!, blank, value);
      if (!isAssigned) log("warn", `${fullNameOf(node)}: ${problem}`);
    }
  }
}

/** The stored properties that these rules give an instance of a class. A query gets conditions. */
export function stylesFrom(rules: Rule[], owner: Class): Map<string, unknown> {
  const blank: Node = { class: owner, name: owner.name, values: new Map() };
  if (owner.name !== "StyleQuery") whileMaking(blank, assignAll, rules);
  else
    for (const { properties } of rules)
      properties.forEach((value, name) => blank.values!.set(name, value));
  return blank.values!;
}
