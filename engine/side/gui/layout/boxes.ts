// What the rest of the engine asks of layout. Coordinates are those of `AbsolutePosition`.
import type { Node } from "../../tree/node";
import type { Padding } from "./modifiers";
import { type Box, placementOf } from "./placement";

export type { Padding } from "./modifiers";
export type { Box } from "./placement";
export { settleLayout } from "./signals";

export function boxOf(node: Node): Box {
  return placementOf(node).box;
}

/** In pixels. */
export function paddingOf(node: Node): Padding {
  const { padding, box } = placementOf(node);
  return {
    left: padding.left * box.scale,
    top: padding.top * box.scale,
    right: padding.right * box.scale,
    bottom: padding.bottom * box.scale,
  };
}
