// Gives the nodes below a StyleLink their styles and phantoms.
import { cellOf, childMoved, invalidate, propertyChanged } from "../../gui/layout/cells";
import { classOrStandIn } from "../../tree/class";
import { nodeBehind } from "../../tree/handle";
import { childrenOf, isA, type Node } from "../../tree/node";
import { readProperty } from "../../tree/values";
import { answers } from "./queries";
import { matches } from "./selector";
import { type Rule, rulesOf, stylesFrom } from "./sheets";
import { announceStyles } from "./styled-values";

declare module "../../tree/node" {
  interface Node {
    isPhantom?: boolean;
  }
}

interface Sheet {
  rules: Rule[];
  /** By class and matching rules, since most nodes are styled like many others. */
  styles: Map<string, Map<string, unknown>>;
}

interface Scope {
  root: Node;
  sheet: Sheet;
}

const NONE = new Map<string, unknown>();

let sheets = new WeakMap<Node, Sheet>();

export function forgetSheets(): void {
  sheets = new WeakMap();
}

/** The scope that the node itself begins, if it holds a link. */
function linkedScope(root: Node): Scope | undefined {
  const link = childrenOf(root).find((child) => child.class.name === "StyleLink");
  const linked = link && nodeBehind(readProperty(link, "StyleSheet"));
  if (!linked) return undefined;
  if (!sheets.has(linked)) sheets.set(linked, { rules: rulesOf(linked), styles: new Map() });
  return { root, sheet: sheets.get(linked)! };
}

function stylesOf(node: Node, { root, sheet }: Scope): Map<string, unknown> | undefined {
  let key = node.class.name;
  const rules = sheet.rules.filter(({ chains }, at) => {
    const applies = chains.some((chain) => matches(chain, chain.size() - 1, node, root));
    if (applies) key += ` ${at}`;
    return applies;
  });
  if (rules.isEmpty()) return undefined;
  if (!sheet.styles.has(key)) sheet.styles.set(key, stylesFrom(rules, node.class));
  return sheet.styles.get(key);
}

/** One for each class and name that a `::` step asks of the node. Those that it has are kept. */
function phantomsOf(node: Node, { root, sheet }: Scope): Node[] {
  const phantoms: Node[] = [];
  for (const { chains } of sheet.rules) {
    for (const chain of chains) {
      chain.forEach(({ combinator, className, name = className }, at) => {
        if (combinator !== "::" || !matches(chain, at - 1, node, root)) return;
        const isIt = (each: Node) => each.class.name === className && each.name === name;
        if (phantoms.some(isIt)) return;
        phantoms.push(
          node.phantoms?.find(isIt) ?? {
            class: classOrStandIn(className!),
            name: name!,
            parent: node,
            isPhantom: true,
          },
        );
      });
    }
  }
  return phantoms;
}

function setStyles(node: Node, styles: Map<string, unknown> | undefined): void {
  const before = node.styles;
  if (styles === before) return;
  node.styles = styles;
  for (const [name] of before ?? NONE) propertyChanged(node, name);
  for (const [name] of styles ?? NONE) propertyChanged(node, name);
  // Hit testing keeps what it knows for as long as layout does, which may not have met the node.
  cellOf(node);
  invalidate(node);
}

function setPhantoms(node: Node, phantoms: Node[]): void {
  const before = node.phantoms ?? [];
  node.phantoms = phantoms.isEmpty() ? undefined : phantoms;
  for (const gone of before) if (!phantoms.includes(gone)) childMoved(node, gone);
  for (const added of phantoms) if (!before.includes(added)) childMoved(node, added);
}

function restyleIn(node: Node, outer: Scope | undefined): void {
  const scope = linkedScope(node) ?? outer;
  if (isA(node, "StyleQuery") && !answers.queries.has(node)) answers.queries.set(node, false);
  if (isA(node, "GuiBase2d") || isA(node, "UIBase") || node.isPhantom) {
    setStyles(node, scope && stylesOf(node, scope));
    setPhantoms(node, scope ? phantomsOf(node, scope) : []);
    announceStyles(node);
  }
  for (const phantom of node.phantoms ?? []) restyleIn(phantom, scope);
  for (const child of childrenOf(node)) restyleIn(child, scope);
}

/** The nearest scope above the node. `known` remembers it for each ancestor. */
function scopeAbove({ parent }: Node, known: Map<Node, Scope | false>): Scope | undefined {
  if (!parent) return undefined;
  if (!known.has(parent))
    known.set(parent, linkedScope(parent) ?? scopeAbove(parent, known) ?? false);
  return known.get(parent) || undefined;
}

/** Works out the styles of these trees anew. */
export function restyle(tops: Node[]): void {
  const known = new Map<Node, Scope | false>();
  for (const top of tops) restyleIn(top, scopeAbove(top, known));
}
