// How messages name a GUI object. Quotes always hold its text.
import { handleOf } from "../../tree/handle";
import { fullNameOf, isA, type Node } from "../../tree/node";

const LONGEST_TEXT = 60;

/** What a player reads on it: rich text without its tags. */
export function textOf(node: Node): string | undefined {
  const hasText = isA(node, "TextLabel") || isA(node, "TextButton") || isA(node, "TextBox");
  return hasText ? (handleOf(node) as TextLabel).ContentText : undefined;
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

export function withText(node: Node, name: string): string {
  const text = textOf(node) ?? "";
  const title = name === node.class.name ? name : `${node.class.name} ${name}`;
  return text === "" ? title : `${title} ${quote(text)}`;
}

export function describe(node: Node): string {
  return withText(node, pathOf(node));
}
