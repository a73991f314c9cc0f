// UIPadding, UIScale and the constraints on size.
import type { Node } from "../../tree/node";
import { readProperty } from "../../tree/values";
import { modifiersOf } from "./cells";
import { finite, readChoice, readLength, type Room, type Size } from "./units";

export interface Padding {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

const NO_PADDING: Padding = { left: 0, top: 0, right: 0, bottom: 0 };

export function paddingFor(node: Node, width: number, height: number): Padding {
  const { padding } = modifiersOf(node);
  if (!padding) return NO_PADDING;
  return {
    left: readLength(padding, "PaddingLeft", width),
    top: readLength(padding, "PaddingTop", height),
    right: readLength(padding, "PaddingRight", width),
    bottom: readLength(padding, "PaddingBottom", height),
  };
}

export function insidePadding(room: Room, padding: Padding): Room {
  if (padding === NO_PADDING) return room;
  const across = padding.left + padding.right;
  const down = padding.top + padding.bottom;
  return {
    width: math.max(room.width - across, 0),
    height: math.max(room.height - down, 0),
    maxWidth: math.max(room.maxWidth - across, 0),
    maxHeight: math.max(room.maxHeight - down, 0),
  };
}

export function ownScale(node: Node): number {
  const { scale } = modifiersOf(node);
  return scale ? math.max(finite(readProperty(scale, "Scale")), 0) : 1;
}

/** Applies a UISizeConstraint. Where its limits conflict, the minimum wins. */
export function limited(limits: Node | undefined, axis: "X" | "Y", length: number): number {
  if (!limits) return length;
  const most = readProperty<Vector2>(limits, "MaxSize")[axis];
  const least = finite(readProperty<Vector2>(limits, "MinSize")[axis]);
  return math.max(length > most ? most : length, least);
}

/** A container without extent, such as a mere anchor for its children, bounds nothing. */
export function boundOf(length: number): number {
  return length > 0 ? length : math.huge;
}

export function withAspect(aspect: Node, size: Size, room: Room): Size {
  const ratio = readProperty<number>(aspect, "AspectRatio");
  if (!(ratio > 0 && ratio < math.huge)) return size;
  let width = math.min(size.width, size.height * ratio);
  if (readChoice(aspect, "AspectType") === "ScaleWithParentSize") {
    const wanted =
      readChoice(aspect, "DominantAxis") === "Width" ? size.width : size.height * ratio;
    width = math.min(wanted, boundOf(room.maxWidth), boundOf(room.maxHeight) * ratio);
  }
  return { width, height: width / ratio };
}
