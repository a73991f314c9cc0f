// How large an object is in a given room, and how large its content is.
import { importModule } from "../../../host";
import { childrenOf, fullNameOf, isA, type Node } from "../../tree/node";
import { inOrderOfArrival } from "../../tree/siblings";
import { readStyled } from "../styled";
import { fail } from "../../../kernel/errors";
import type { ShapedText } from "../text";
import { type Arranged, arrangementOf, quickArrangementOf, sortItems } from "./arrangement";
import { cellOf, currentRevision, isFolder, modifiersOf } from "./cells";
import { boundOf, insidePadding, limited, ownScale, paddingFor, withAspect } from "./modifiers";
import { finite, fixedRoom, lengthOf, readChoice, readDimensions, readLengths } from "./units";
import type { Rectangle, Room, Size } from "./units";

/** Rooms remembered from before the last change. */
const KEPT_MEASURES = 16;
/** Nested automatic sizes can multiply the rooms to try. Past this, they would never finish. */
const MAX_MEASURES = 2000;

export function hasText({ class: { name } }: Node): boolean {
  return name === "TextLabel" || name === "TextButton" || name === "TextBox";
}

export function shapeOf(node: Node, width: number, height: number, scale: number): ShapedText {
  const { shapeText } = importModule<typeof import("../text")>("side/gui/text");
  return shapeText(node, width, height, scale, 0);
}

export function isVisible(object: Node): boolean {
  // A hidden child must be watched too, for when it appears.
  cellOf(object);
  return readStyled<boolean>(object, "Visible");
}

/** The children that take up space. */
export function visibleChildren(node: Node): Node[] {
  const visible = childrenOf(node).filter((child) => isA(child, "GuiObject") && isVisible(child));
  return inOrderOfArrival(node, visible);
}

/** Runs the container's layout, if it has one. */
export function arrangeIn(container: Node, room: Room): Arranged | undefined {
  const { layout } = modifiersOf(container);
  if (!layout) return undefined;
  return (
    quickArrangementOf(layout)?.(container, layout, room) ??
    arrangementOf(layout)?.(layout, sortItems(layout, visibleChildren(container)), room)
  );
}

/** Where an object's own `Position` and `AnchorPoint` put it. */
export function freeSlot(node: Node, room: Room): Rectangle {
  const { width, height } = sizeIn(node, room);
  const [left, top] = readLengths(node, "Position", room);
  const anchor = readStyled<Vector2>(node, "AnchorPoint");
  const x = left - finite(math.clamp(anchor.X, 0, 1) * width);
  const y = top - finite(math.clamp(anchor.Y, 0, 1) * height);
  return { x, y, width, height };
}

/** How far the descendants of an object of fixed size reach, from its corner. */
function reachOf(node: Node, slot: Size): Size {
  cellOf(node).isMeasuredFromAbove = true;
  const scale = ownScale(node);
  const outer = fixedRoom(finite(slot.width / scale), finite(slot.height / scale));
  const padding = paddingFor(node, outer.width, outer.height);
  const { width, height } = measureChildren(node, insidePadding(outer, padding), "deeper");
  return {
    width: width > 0 ? (padding.left + width) * scale : 0,
    height: height > 0 ? (padding.top + height) * scale : 0,
  };
}

/** A canvas counts its children. An object counts theirs too, and those without their scales. */
type Depth = "children" | "descendants" | "deeper";

function measureChildren(node: Node, room: Room, depth: Depth): Size {
  const arranged = arrangeIn(node, room);
  let width = arranged?.width ?? 0;
  let height = arranged?.height ?? 0;
  for (const child of arranged ? [] : visibleChildren(node)) {
    const slot = freeSlot(child, room);
    const [xScale, , yScale] = readDimensions(child, "Position");
    const left = slot.x - (depth === "deeper" ? xScale * room.width : 0);
    const top = slot.y - (depth === "deeper" ? yScale * room.height : 0);
    const isOpen =
      child.class.name !== "ScrollingFrame" && readChoice(child, "AutomaticSize") === "None";
    const reach = isOpen && depth !== "children" ? reachOf(child, slot) : slot;
    // What is placed by scale moves as its parent grows, so it needs at least its own size.
    width = math.max(width, left + math.max(slot.width, reach.width), xScale > 0 ? slot.width : 0);
    height = math.max(
      height,
      top + math.max(slot.height, reach.height),
      yScale > 0 ? slot.height : 0,
    );
  }
  for (const folder of modifiersOf(node).folder ? childrenOf(node).filter(isFolder) : []) {
    const inner = measureChildren(folder, room, depth);
    width = math.max(width, inner.width);
    height = math.max(height, inner.height);
  }
  return { width, height };
}

function measure(node: Node, outer: Room): Size {
  const padding = paddingFor(node, outer.width, outer.height);
  const room = insidePadding(outer, padding);
  let { width, height } = measureChildren(
    node,
    room,
    node.class.name === "ScrollingFrame" ? "children" : "descendants",
  );
  if (hasText(node)) {
    const isScaled = readStyled<boolean>(node, "TextScaled");
    const text = isScaled
      ? shapeOf(node, room.width, room.height, 1)
      : shapeOf(node, room.maxWidth, math.huge, 1);
    width = math.max(width, text.width);
    height = math.max(height, text.height);
  }
  return {
    width: width + padding.left + padding.right,
    height: height + padding.top + padding.bottom,
  };
}

/** The size that holds an object's text, children and padding. */
export function contentSize(node: Node, room: Room): Size {
  const cell = cellOf(node);
  const revision = currentRevision();
  let { measures } = cell;
  if (!measures || (measures.revision !== revision && measures.count > KEPT_MEASURES)) {
    measures = cell.measures = { sizes: new Map(), count: 0, revision };
  }
  measures.revision = revision;
  const key = string.pack("dddd", room.width, room.height, room.maxWidth, room.maxHeight);
  let size = measures.sizes.get(key);
  if (size) return size;
  if (++measures.count > MAX_MEASURES) {
    fail(`The size of ${fullNameOf(node)} does not settle: too many automatic sizes depend on it`);
  }
  measures.sizes.set(key, (size = measure(node, room)));
  return size;
}

/** Width comes first, since the height of whatever wraps depends on it. */
function grown(node: Node, size: Size, room: Room, growsX: boolean, growsY: boolean): Size {
  const { limits } = modifiersOf(node);
  let { width, height } = size;
  const maxHeight = growsY
    ? math.max(height, limited(limits, "Y", boundOf(room.maxHeight)))
    : height;
  if (growsX) {
    const maxWidth = math.max(width, limited(limits, "X", boundOf(room.maxWidth)));
    const content = contentSize(node, { width, height, maxWidth, maxHeight });
    width = limited(limits, "X", math.max(width, content.width));
  }
  if (growsY) {
    const content = contentSize(node, { width, height, maxWidth: width, maxHeight });
    height = limited(limits, "Y", math.max(height, content.height));
  }
  return { width, height };
}

/**
 * The space that an object takes in a room, after its constraints and its UIScale.
 * A layout may impose a width or height, which replaces `Size` and `AutomaticSize` on that axis.
 */
export function sizeIn(node: Node, room: Room, width?: number, height?: number): Size {
  const { limits, aspect } = modifiersOf(node);
  const scale = ownScale(node);
  const [xScale, x, yScale, y] = readDimensions(node, "Size");
  const axes = readChoice(node, "SizeConstraint");
  const ownWidth = width ?? lengthOf(xScale, x, axes === "RelativeYY" ? room.height : room.width);
  const ownHeight = height ?? lengthOf(yScale, y, axes === "RelativeXX" ? room.width : room.height);
  let size = { width: limited(limits, "X", ownWidth), height: limited(limits, "Y", ownHeight) };

  const automatic = readChoice(node, "AutomaticSize");
  if (automatic !== "None") {
    const growsX = automatic !== "Y" && width === undefined;
    size = grown(node, size, room, growsX, automatic !== "X" && height === undefined);
  }
  if (aspect) size = withAspect(aspect, size, room);
  size.width = finite(limited(limits, "X", size.width) * scale);
  size.height = finite(limited(limits, "Y", size.height) * scale);
  return size;
}
