// Styled values as scripts see them: `GetStyled` and its signals.
import { connect } from "../../../kernel/signal";
import { pack } from "../../../kernel/varargs";
import { readStyled, styling } from "../../gui/styled";
import { propertyFacts } from "../../tree/class";
import { fireEvent, signalOf } from "../../tree/events";
import type { Node } from "../../tree/node";
import { getProperty } from "../../tree/views";

declare module "../../tree/node" {
  interface Node {
    /** The styled value that listeners last heard of, for each property that has a signal. */
    heardStyles?: Map<string, { value: unknown }>;
  }
}

export function styledValue(node: Node, name: string): unknown {
  styling.update?.();
  if (!node.styles || propertyFacts(node.class, name)?.access === "read")
    return getProperty(node, name);
  const values = table.clone(node.values ?? new Map<string, unknown>());
  for (const [stored] of node.styles) values.set(stored, readStyled(node, stored));
  // A stand-in, so that a property that is computed from others is computed from their styles.
  return getProperty({ class: node.class, name: node.name, parent: node.parent, values }, name);
}

export function announceStyles(node: Node): void {
  node.heardStyles?.forEach((heard, name) => {
    const before = heard.value;
    heard.value = styledValue(node, name);
    if (heard.value !== before) fireEvent(node, `~${name}`, pack());
  });
}

/** From now on, the signal `~name` fires. */
export function followStyled(node: Node, name: string): void {
  if (node.heardStyles?.has(name)) return;
  const value = styledValue(node, name);
  (node.heardStyles ??= new Map()).set(name, { value });
  connect(signalOf(node, `.${name}`, `${name}Changed`), () => announceStyles(node));
}
