// Instances as failures and `printTree` show them.
import { pathOf, quote, withText } from "../../../side/gui/display/describe";
import { hidesItsContents, visibilityProperty } from "../../../side/gui/input/selection-rules";
import { childrenOf, descendantsOf, isA, type Node } from "../../../side/tree/node";
import { readProperty } from "../../../side/tree/values";
import { boxOf } from "../../../side/gui/layout/boxes";

export function placeholderOf(node: Node): string | undefined {
  return isA(node, "TextBox") ? readProperty<string>(node, "PlaceholderText") : undefined;
}

export function whyHidden(node: Node | undefined): string | undefined {
  if (!node) return undefined;
  if (!hidesItsContents(node)) return whyHidden(node.parent);
  return `${pathOf(node)}.${visibilityProperty(node)} is false`;
}

/** With its place on the screen, which tells apart objects of one name. */
export function lineOf(node: Node, name = pathOf(node)): string {
  const parts = [withText(node, name)];
  const placeholder = placeholderOf(node) ?? "";
  if (placeholder !== "") parts.push(`placeholder ${quote(placeholder)}`);
  if (isA(node, "GuiObject")) {
    const { x, y, width, height } = boxOf(node);
    parts.push("(%.0f, %.0f) %.0fx%.0f".format(x, y, width, height));
  }
  if (hidesItsContents(node)) parts.push("hidden");
  return parts.join(" ");
}

export function formatTree(root: Node, mostLines: number): string {
  const lines: string[] = [];
  const add = (node: Node, indent: string) => {
    if (lines.size() >= mostLines) return;
    lines.push(indent + lineOf(node, node.name));
    for (const child of childrenOf(node)) add(child, `${indent}  `);
  };
  add(root, "");
  const omitted = descendantsOf(root).size() + 1 - lines.size();
  if (omitted > 0) lines.push(`… and ${omitted} more, which printTree() shows`);
  return lines.join("\n");
}
