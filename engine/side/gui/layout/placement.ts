// Where an object ends up. Reading one places its ancestors, and whatever their sizes depend on.
import { isA, type Node } from "../../tree/node";
import { readStyled } from "../styled";
import type { Arranged } from "./arrangement";
import { type Canvas, canvasOf } from "./canvas";
import { type Cell, cellOf, currentRevision, isFolder, isTableRow, modifiersOf } from "./cells";
import type { Grid } from "./grid";
import { layerArea } from "./layers";
import { insidePadding, ownScale, type Padding, paddingFor } from "./modifiers";
import { arrangeIn, freeSlot, sizeIn } from "./sizes";
import { isPlainList } from "./stack";
import { finite, fixedRoom, isSameRectangle, isSameRoom, type Rectangle, type Room } from "./units";

/** In pixels, before it is turned by `rotation` degrees about its own centre. */
export interface Box extends Rectangle {
  rotation: number;
  /** The product of its own UIScale and those above it. */
  scale: number;
}

export interface Placement {
  box: Box;
  /** In its own units, as `room` and `canvas` are. */
  padding: Padding;
  room: Room;
  /** The corner of the room, in pixels from the corner of the box. */
  originX: number;
  originY: number;
  canvas?: Canvas;
  /** The area that a layout or the screen gave it, if its own properties did not place it. */
  given?: Rectangle;
}

/** The parent of whatever is in no GUI. */
const NOWHERE: Placement = {
  box: { x: 0, y: 0, width: 0, height: 0, rotation: 0, scale: 1 },
  padding: { left: 0, top: 0, right: 0, bottom: 0 },
  room: fixedRoom(0, 0),
  originX: 0,
  originY: 0,
};

/** The nearest `CanvasPosition` that the canvas allows. */
export function clampScroll({ range }: Canvas, scale: number, { X, Y }: Vector2): Vector2 {
  return new Vector2(
    math.clamp(finite(X), 0, finite(range.width * scale)),
    math.clamp(finite(Y), 0, finite(range.height * scale)),
  );
}

function withInside(node: Node, box: Box, parent: Room): Placement {
  const { scale } = box;
  let outer =
    scale > 0 ? fixedRoom(finite(box.width / scale), finite(box.height / scale)) : NOWHERE.room;
  const canvas = node.class.name === "ScrollingFrame" ? canvasOf(node, outer, parent) : undefined;
  if (canvas) outer = canvas.room;
  const padding = paddingFor(node, outer.width, outer.height);
  let originX = padding.left * scale;
  let originY = padding.top * scale;
  if (canvas) {
    const scroll = clampScroll(canvas, scale, readStyled(node, "CanvasPosition"));
    originX += canvas.left * scale - scroll.X;
    originY -= scroll.Y;
  }
  const room = insidePadding(outer, padding);
  return { box, padding, room, originX, originY, canvas };
}

/** What the container's layout has made of its children, if it has a layout. */
export function arrangedIn(container: Node): Arranged | undefined {
  if (!modifiersOf(container).layout) return undefined;
  const cell = cellOf(container);
  const { room } = placementOf(container);
  if (!cell.arranged || !isSameRoom(cell.arranged.room, room)) {
    const value = arrangeIn(container, room);
    cell.arranged = value && { room, value };
  }
  return cell.arranged?.value;
}

/** A list or grid keeps its hidden items at its origin. */
function hiddenSlot(node: Node, container: Node, room: Room): Rectangle | undefined {
  const { layout } = modifiersOf(container);
  if (layout?.class.name === "UIGridLayout") {
    return { x: 0, y: 0, ...(arrangedIn(container) as Grid).cellSize };
  }
  if (layout?.class.name !== "UIListLayout") return undefined;
  return { x: 0, y: 0, ...(isPlainList(layout) ? sizeIn(node, room) : { width: 0, height: 0 }) };
}

function assignedSlot(node: Node, container: Node, parent: Placement): Rectangle | undefined {
  const inTable = isTableRow(container) ? arrangedIn(container.parent!)?.slotOf(node) : undefined;
  if (!inTable)
    return arrangedIn(container)?.slotOf(node) ?? hiddenSlot(node, container, parent.room);
  return { ...inTable, x: inTable.x - parent.padding.left, y: inTable.y - parent.padding.top };
}

/** A turned parent carries its child's centre round its own. */
function carryRound(box: Box, parent: Box): void {
  const dx = box.x + box.width / 2 - (parent.x + parent.width / 2);
  const dy = box.y + box.height / 2 - (parent.y + parent.height / 2);
  const cos = math.cos(math.rad(parent.rotation));
  const sin = math.sin(math.rad(parent.rotation));
  box.x += dx * cos - dy * sin - dx;
  box.y += dx * sin + dy * cos - dy;
}

function placeObject(node: Node, parent: Placement, assigned: Rectangle | undefined): Placement {
  const slot = assigned ?? freeSlot(node, parent.room);
  const { x, y, scale, rotation } = parent.box;
  const box = {
    x: finite(x + parent.originX + slot.x * scale),
    y: finite(y + parent.originY + slot.y * scale),
    width: finite(slot.width * scale),
    height: finite(slot.height * scale),
    rotation: assigned ? rotation : rotation + finite(readStyled(node, "Rotation")),
    scale: finite(scale * ownScale(node)),
  };
  if (rotation !== 0) carryRound(box, parent.box);
  return withInside(node, box, parent.room);
}

function placeLayer(layer: Node, { x, y, width, height }: Rectangle): Placement {
  const box = {
    x,
    y,
    width: finite(width),
    height: finite(height),
    rotation: 0,
    scale: ownScale(layer),
  };
  return withInside(layer, box, NOWHERE.room);
}

/** Keeps the last placement where it still holds, which lets the children keep theirs. */
function place(node: Node, cell: Cell): Placement {
  const isLayer = isA(node, "LayerCollector");
  const container = isLayer ? undefined : node.parent;
  const isInGui = container !== undefined && (isA(container, "GuiBase2d") || isFolder(container));
  const parent = isInGui ? placementOf(container) : NOWHERE;
  // A Folder shares the inside of its parent.
  if (!isLayer && !isA(node, "GuiObject")) return parent;

  const assigned = isInGui ? assignedSlot(node, container, parent) : undefined;
  const given = isLayer ? layerArea(node) : assigned;
  if (cell.placedIn === parent && isSameRectangle(cell.placement!.given, given))
    return cell.placement!;
  const placement = isLayer ? placeLayer(node, given!) : placeObject(node, parent, given);
  placement.given = given;
  cell.placedIn = parent;
  return placement;
}

export function placementOf(node: Node): Placement {
  const cell = cellOf(node);
  if (cell.placedAt !== currentRevision()) {
    cell.placement = place(node, cell);
    cell.placedAt = currentRevision();
  }
  return cell.placement!;
}
