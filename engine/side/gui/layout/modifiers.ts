// UIPadding, UIScale and the constraints on size.
import { isA, type Node } from "../../tree/node";
import { readStyled } from "../styled";
import { modifiersOf } from "./cells";
import { finite, readChoice, readLength, type Room, type Size } from "./units";

export interface Padding {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

const NO_PADDING: Padding = { left: 0, top: 0, right: 0, bottom: 0 };

function borderInset(node: Node): number {
  const mode = isA(node, "GuiObject") ? readChoice(node, "BorderMode") : "Outline";
  if (mode === "Outline") return 0;
  return readStyled<number>(node, "BorderSizePixel") / (mode === "Middle" ? 2 : 1);
}

/** With the part of its border that lies inside it. */
export function paddingFor(node: Node, width: number, height: number): Padding {
  const { padding } = modifiersOf(node);
  const border = borderInset(node);
  if (!padding && border === 0) return NO_PADDING;
  const side = (name: string, whole: number) =>
    border + (padding ? readLength(padding, name, whole) : 0);
  return {
    left: side("PaddingLeft", width),
    top: side("PaddingTop", height),
    right: side("PaddingRight", width),
    bottom: side("PaddingBottom", height),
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
  return scale ? math.max(finite(readStyled(scale, "Scale")), 0) : 1;
}

/** Applies a UISizeConstraint. One whose limits conflict on either axis does nothing. */
export function limited(limits: Node | undefined, axis: "X" | "Y", length: number): number {
  if (!limits) return length;
  const most = readStyled<Vector2>(limits, "MaxSize");
  const least = readStyled<Vector2>(limits, "MinSize");
  if (least.X > most.X || least.Y > most.Y) return length;
  return math.max(length > most[axis] ? most[axis] : length, finite(least[axis]));
}

/** A container without extent, such as a mere anchor for its children, bounds nothing. */
export function boundOf(length: number): number {
  return length > 0 ? length : math.huge;
}

export function withAspect(aspect: Node, size: Size, room: Room): Size {
  const ratio = readStyled<number>(aspect, "AspectRatio");
  if (!(ratio > 0 && ratio < math.huge)) return size;
  let width = math.min(size.width, size.height * ratio);
  if (readChoice(aspect, "AspectType") === "ScaleWithParentSize") {
    const wanted =
      readChoice(aspect, "DominantAxis") === "Width" ? size.width : size.height * ratio;
    width = math.min(wanted, boundOf(room.maxWidth), boundOf(room.maxHeight) * ratio);
  }
  return { width, height: width / ratio };
}
