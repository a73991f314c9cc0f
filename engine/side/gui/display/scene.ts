// What is on screen, in the order that it is drawn. Hit testing and pictures share it.
import { childrenOf, descendantsOf, findAncestor, isA, type Node } from "../../tree/node";
import { inOrderOfArrival } from "../../tree/siblings";
import { readStyled } from "../styled";
import { type Box, boxOf } from "../layout/boxes";
import { type Area, overlapOf } from "./area";

export interface Placed {
  node: Node;
  box: Box;
  /** What its ancestors leave visible, if any of them clips. */
  clip: Area | undefined;
}

/** Lowest first. Ties keep their order, which `table.sort` alone does not promise. */
function sortedBy<Item extends defined>(items: Item[], rankOf: (item: Item) => number): Item[] {
  const ranks = items.map(rankOf);
  if (ranks.every((rank, index) => index === 0 || ranks[index - 1] <= rank)) return items;
  return items
    .map((_, index) => index)
    .sort((a, b) => (ranks[a] === ranks[b] ? a < b : ranks[a] < ranks[b]))
    .map((index) => items[index]);
}

const zIndexOf = (node: Node) => readStyled<number>(node, "ZIndex");

/** A Folder is seen through. Any other instance, such as a script, hides what it holds. */
function visibleChildren(parent: Node, into: Node[] = []): Node[] {
  if (!parent.children && !parent.unloaded) return into;
  for (const child of inOrderOfArrival(parent, table.clone(childrenOf(parent)))) {
    if (isA(child, "Folder")) visibleChildren(child, into);
    else if (isA(child, "GuiObject") && readStyled<boolean>(child, "Visible")) into.push(child);
  }
  return into;
}

/** Roblox cannot clip by a rotated rectangle, and then does not clip at all. */
export function clipsDescendants(node: Node): boolean {
  const isAsked = isA(node, "CanvasGroup") || readStyled<boolean>(node, "ClipsDescendants");
  return isAsked && boxOf(node).rotation % 360 === 0;
}

function place(siblings: Node[], clip: Area | undefined, isGlobal: boolean, into: Placed[]): void {
  for (const node of isGlobal ? siblings : sortedBy(siblings, zIndexOf)) {
    const box = boxOf(node);
    into.push({ node, box, clip });
    const children = visibleChildren(node);
    if (children.isEmpty()) continue;
    place(children, clipsDescendants(node) ? overlapOf(box, clip ?? box) : clip, isGlobal, into);
  }
}

function layerScene(layer: Node | undefined, tops: Node[]): Placed[] {
  const isGlobal =
    layer !== undefined && readStyled(layer, "ZIndexBehavior") === Enum.ZIndexBehavior.Global;
  const scene: Placed[] = [];
  place(tops, undefined, isGlobal, scene);
  return isGlobal ? sortedBy(scene, ({ node }) => zIndexOf(node)) : scene;
}

export function layerOf(node: Node): Node | undefined {
  return findAncestor(node, (ancestor) => isA(ancestor, "LayerCollector"));
}

/** The visible GuiObjects below `root`, back to front. A root that is a GuiObject is among them. */
export function sceneOf(root: Node): Placed[] {
  if (isA(root, "GuiObject")) {
    return layerScene(layerOf(root), readStyled<boolean>(root, "Visible") ? [root] : []);
  }
  if (isA(root, "LayerCollector")) {
    return readStyled<boolean>(root, "Enabled") ? layerScene(root, visibleChildren(root)) : [];
  }
  const screens = descendantsOf(root).filter((node) => isA(node, "ScreenGui"));
  const scene: Placed[] = [];
  for (const screen of sortedBy(screens, (each) => readStyled<number>(each, "DisplayOrder"))) {
    for (const placed of sceneOf(screen)) scene.push(placed);
  }
  return scene;
}
