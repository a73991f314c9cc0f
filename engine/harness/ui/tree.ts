// Instances as failures and `printTree` show them.
import { handleOf } from "../../instances/handle";
import { childrenOf, descendantsOf, fullNameOf, isA, type Node } from "../../instances/node";
import { readProperty } from "../../instances/values";
import { boxOf } from "../../layout/boxes";

const LONGEST_TEXT = 60;

/** What a player reads on it: rich text without its tags. */
export function textOf(node: Node): string | undefined {
  const hasText = isA(node, "TextLabel") || isA(node, "TextButton") || isA(node, "TextBox");
  return hasText ? (handleOf(node) as TextLabel).ContentText : undefined;
}

export function placeholderOf(node: Node): string | undefined {
  return isA(node, "TextBox") ? readProperty<string>(node, "PlaceholderText") : undefined;
}

/** The property that hides this node and its descendants, if one does. */
export function hidingProperty(node: Node): string | undefined {
  const name = isA(node, "GuiObject") ? "Visible" : isA(node, "LayerCollector") && "Enabled";
  return name !== false && !readProperty<boolean>(node, name) ? name : undefined;
}

export function whyHidden(node: Node | undefined): string | undefined {
  if (!node) return undefined;
  const property = hidingProperty(node);
  if (property === undefined) return whyHidden(node.parent);
  return `${pathOf(node)}.${property} is false`;
}

/** Its full name, from below the PlayerGui. */
export function pathOf(node: Node): string {
  return fullNameOf(node).gsub("^Players%.[^.]*%.PlayerGui%.", "")[0];
}

export function quote(text: string): string {
  const isLong = (utf8.len(text)[0] || 0) > LONGEST_TEXT;
  const shown = isLong ? `${text.sub(1, utf8.offset(text, LONGEST_TEXT + 1)! - 1)}…` : text;
  return `"${shown.gsub("\n", "\\n")[0]}"`;
}

function withText(node: Node, name: string): string {
  const text = textOf(node) ?? "";
  const title = name === node.class.name ? name : `${node.class.name} ${name}`;
  return text === "" ? title : `${title} ${quote(text)}`;
}

export function describe(node: Node): string {
  return withText(node, pathOf(node));
}

function lineOf(node: Node): string {
  const parts = [withText(node, node.name)];
  const placeholder = placeholderOf(node) ?? "";
  if (placeholder !== "") parts.push(`placeholder ${quote(placeholder)}`);
  if (isA(node, "GuiObject")) {
    const { x, y, width, height } = boxOf(node);
    parts.push("(%.0f, %.0f) %.0fx%.0f".format(x, y, width, height));
  }
  if (hidingProperty(node) !== undefined) parts.push("hidden");
  return parts.join(" ");
}

export function formatTree(root: Node, mostLines: number): string {
  const lines: string[] = [];
  const add = (node: Node, indent: string) => {
    if (lines.size() >= mostLines) return;
    lines.push(indent + lineOf(node));
    for (const child of childrenOf(node)) add(child, `${indent}  `);
  };
  add(root, "");
  const omitted = descendantsOf(root).size() + 1 - lines.size();
  if (omitted > 0) lines.push(`… and ${omitted} more, which printTree() shows`);
  return lines.join("\n");
}
