// What layout remembers about each instance that it has looked at, and when it forgets.
import { watchChanges, watchProperties } from "../../tree/changes";
import { componentsOf, styling } from "../styled";
import { isA, type Node } from "../../tree/node";
import type { Arranged } from "./arrangement";
import type { Placement } from "./placement";
import { doubtRow, type Tally } from "./tallies";
import { readChoice, type Room, type Size } from "./units";
import { observeViewport } from "./viewport";

declare module "../../tree/node" {
  interface Node {
    /** Set once layout has looked at this instance. */
    layout?: Cell;
  }
}

/** The first child of each kind that modifies its parent. */
export interface Modifiers {
  layout?: Node;
  padding?: Node;
  scale?: Node;
  limits?: Node;
  aspect?: Node;
  flex?: Node;
  /** Not a modifier, but its contents count as the parent's. */
  folder?: Node;
}

export interface Cell {
  modifiers?: Modifiers;
  /** Where its layout puts its children, in that room. */
  arranged?: { room: Room; value: Arranged };
  /** Of its rows, for each breadth in which they were arranged. Only a modifier's change ends these. */
  tallies?: Map<string, Tally>;
  /** An ancestor of automatic size has measured what it holds. */
  isMeasuredFromAbove?: boolean;
  /** The size of its content, for each room in which it was measured. */
  measures?: { sizes: Map<string, Size>; count: number; revision: number };
  placement?: Placement;
  /** The last revision at which `placement` was known to hold. */
  placedAt?: number;
  /** The parent's placement that `placement` was made from, until the object itself changes. */
  placedIn?: Placement;
  wasInGame?: boolean;
  /** Set if it, or something that is or was below it, has a signal for a computed property. */
  leadsToListener?: boolean;
  /** The value that listeners last heard of, for each property that has a signal. */
  announced?: Map<string, unknown>;
  /** Fires the events that are not a computed property's, if it has any. */
  settled?: () => void;
}

const MODIFIERS: Record<string, keyof Modifiers | undefined> = {
  UIListLayout: "layout",
  UIGridLayout: "layout",
  UITableLayout: "layout",
  UIPageLayout: "layout",
  UIPadding: "padding",
  UIScale: "scale",
  UISizeConstraint: "limits",
  UIAspectRatioConstraint: "aspect",
  UIFlexItem: "flex",
};

const words = (text: string) => new Set(text.gsub("%s+", " ")[0].split(" "));

const RESIZING = words(`Size Position AnchorPoint SizeConstraint AutomaticSize Visible LayoutOrder
  Name CanvasSize AutomaticCanvasSize ScrollBarThickness ScrollingDirection ScrollingEnabled
  HorizontalScrollBarInset VerticalScrollBarInset VerticalScrollBarPosition ScreenInsets Adornee
  Face SizingMode PixelsPerStud BorderMode BorderSizePixel`);
const TYPESETTING = words(`Text TextSize FontFace TextWrapped TextScaled TextTruncate RichText
  LineHeight PlaceholderText MultiLine`);
const MOVING = words("Rotation CanvasPosition");
/** Of the parts and cameras that give a layer in the world its size. */
const SPATIAL = words("Size CFrame FieldOfView CurrentCamera");

let revision = 0;
let onStale: ((top: Node | undefined) => void) | undefined;

/** Rises with each change that could move anything. */
export function currentRevision(): number {
  styling.update?.();
  return revision;
}

/** `observer` hears the highest instance that a change can affect, or nothing for every layer. */
export function observeStaleness(observer: (top: Node | undefined) => void): void {
  onStale = observer;
}

function touch(top: Node | undefined): void {
  revision++;
  onStale?.(top);
}

observeViewport(() => touch(undefined));

function modifiesParent(node: Node): boolean {
  return MODIFIERS[node.class.name] !== undefined || node.class.name === "UITextSizeConstraint";
}

export function isFolder(node: Node): boolean {
  return node.class.name === "Folder";
}

export function isTableRow({ parent }: Node): boolean {
  return parent?.layout !== undefined && modifiersOf(parent).layout?.class.name === "UITableLayout";
}

/** Whether a change among its children can matter to its parent. */
function passesChangesUp(node: Node): boolean {
  if (!isA(node, "GuiObject")) return isFolder(node);
  return (
    readChoice(node, "AutomaticSize") !== "None" ||
    isTableRow(node) ||
    node.layout?.isMeasuredFromAbove === true
  );
}

function dependsOnChildren(node: Node): boolean {
  if (modifiersOf(node).layout || passesChangesUp(node)) return true;
  return node.class.name === "ScrollingFrame" && readChoice(node, "AutomaticCanvasSize") !== "None";
}

function forget(cell: Cell): void {
  cell.placedIn = undefined;
  cell.arranged = undefined;
  cell.measures = undefined;
}

/** Forgets what depends on a child of `container`. Gives the highest instance affected. */
function forgetAbove(container: Node | undefined, child: Node | undefined): Node | undefined {
  const cell = container?.layout;
  if (!cell || !dependsOnChildren(container)) return undefined;
  forget(cell);
  if (child && cell.tallies) {
    const stays = child.parent === container;
    for (const [key, tally] of cell.tallies)
      if (!doubtRow(tally, child, stays)) cell.tallies.delete(key);
  }
  return (
    (passesChangesUp(container) ? forgetAbove(container.parent, container) : undefined) ?? container
  );
}

function resized(node: Node): void {
  forget(node.layout!);
  touch(forgetAbove(node.parent, node) ?? node);
}

/** Says that an object's size, or the way it arranges its children, may have changed. */
export function invalidate(node: Node | undefined): void {
  if (!node?.layout) return;
  node.layout.tallies = undefined;
  resized(node);
}

export function propertyChanged(node: Node, name: string): void {
  if (!node.layout) return;
  if (modifiesParent(node)) invalidate(node.parent);
  else if (!isA(node, "GuiBase2d")) {
    if (SPATIAL.has(name)) touch(undefined);
  } else if (RESIZING.has(name)) resized(node);
  else if (TYPESETTING.has(name)) {
    // Text moves nothing unless the object grows with it.
    if (readChoice(node, "AutomaticSize") !== "None") resized(node);
    else onStale?.(node);
  } else if (MOVING.has(name)) {
    node.layout.placedIn = undefined;
    touch(node);
  }
}

export function childMoved(parent: Node | undefined, child: Node): void {
  if (!parent?.layout) return;
  if (modifiesParent(child) || isFolder(child)) {
    parent.layout.modifiers = undefined;
    invalidate(parent);
  } else if (isA(child, "GuiObject")) {
    const isNew = child.parent === parent;
    const top = forgetAbove(parent, isNew ? undefined : child);
    if (isNew) parent.layout.tallies?.forEach(({ added }) => added.push(child));
    if (top) touch(top);
  }
}

function moved(node: Node, oldParent: Node | undefined): void {
  childMoved(oldParent, node);
  childMoved(node.parent, node);
  if (!node.layout) return;
  if (node.layout.leadsToListener) markListened(node);
  touch(node);
}

watchProperties(propertyChanged);
watchChanges({ move: moved });

/** From now on, layout hears of the node's changes. */
export function cellOf(node: Node): Cell {
  return (node.layout ??= {});
}

const NO_MODIFIERS: Modifiers = {};

export function modifiersOf(node: Node): Modifiers {
  const cell = cellOf(node);
  if (cell.modifiers) return cell.modifiers;
  if (!node.children && !node.unloaded && !node.phantoms) return NO_MODIFIERS;
  const modifiers: Modifiers = {};
  for (const child of componentsOf(node)) {
    if (isFolder(child)) modifiers.folder = child;
    if (!modifiesParent(child)) continue;
    cellOf(child);
    const kind = MODIFIERS[child.class.name];
    if (kind) modifiers[kind] ??= child;
  }
  return (cell.modifiers = modifiers);
}

let layerCount = 0;

/** The layers that lead to a listener, numbered so that their signals fire in a stable order. */
export const listenedLayers = setmetatable(new Map<Node, number>(), { __mode: "k" });

export function markListened(start: Node): void {
  for (let node: Node | undefined = start; node; node = node.parent) {
    cellOf(node).leadsToListener = true;
    if (isA(node, "LayerCollector") && !listenedLayers.has(node)) {
      listenedLayers.set(node, layerCount++);
    }
  }
}
