// Which object the selection starts on, and which lies next in a direction. Nothing here changes it.
import { type Area, overlapOf } from "../display/area";
import { clipsDescendants } from "../display/scene";
import { nodeBehind } from "../../tree/handle";
import { childrenOf, isA, isDescendantOf, type Node } from "../../tree/node";
import { readProperty } from "../../tree/values";
import { boxOf } from "../layout/boxes";
import { whyHidden } from "./hit-test";
import { localPlayerGui, screenArea } from "./screen";
import { hidesItsContents, isSelectable, isShown, sharesGroups } from "./selection-rules";

export type Direction = "Up" | "Down" | "Left" | "Right";

const hasArea = ({ width, height }: Area) => width > 0 && height > 0;

/** What a ScrollingFrame around `origin` hides counts as on screen: selecting it scrolls there. */
function isOnScreen(node: Node, origin?: Node): boolean {
  let area: Area = boxOf(node);
  for (let above = node.parent; above && hasArea(area); above = above.parent) {
    if (!isA(above, "GuiObject")) continue;
    const scrolls =
      isA(above, "ScrollingFrame") && readProperty<boolean>(above, "ScrollingEnabled");
    if (scrolls && origin && (origin === above || isDescendantOf(origin, above))) {
      area = boxOf(above);
    } else if (clipsDescendants(above)) {
      area = overlapOf(area, boxOf(above));
    }
  }
  return hasArea(overlapOf(area, screenArea()));
}

/** In the order of the tree. */
function candidatesBelow(root: Node, origin?: Node, into: Node[] = []): Node[] {
  for (const child of childrenOf(root)) {
    if (hidesItsContents(child)) continue;
    const isDrawn = isSelectable(child) && whyHidden(child) === undefined;
    if (isDrawn && isOnScreen(child, origin)) into.push(child);
    candidatesBelow(child, origin, into);
  }
  return into;
}

/** The first of `nodes` among those with the least rank. Ranks compare as words do. */
function best(nodes: Node[], rankOf: (node: Node) => number[] | undefined): Node | undefined {
  let winner: { node: Node; rank: number[] } | undefined;
  for (const node of nodes) {
    const rank = rankOf(node);
    if (!rank) continue;
    const toBeat = winner?.rank;
    const differing = toBeat ? rank.findIndex((part, index) => part !== toBeat[index]) : -1;
    if (!toBeat || (differing >= 0 && rank[differing] < toBeat[differing])) winner = { node, rank };
  }
  return winner?.node;
}

/** The least `SelectionOrder` below `root`, and of those the highest, then the leftmost. */
export function firstSelectable(root: Node): Node | undefined {
  return best(candidatesBelow(root), (node) => {
    const { x, y } = boxOf(node);
    return [readProperty<number>(node, "SelectionOrder"), y, x];
  });
}

/** A box's edges, turned so that `direction` runs from `back` to `front`. */
function facing(node: Node, direction: Direction) {
  const { x, y, width, height } = boxOf(node);
  const isVertical = direction === "Up" || direction === "Down";
  const length = isVertical ? height : width;
  const start = isVertical ? y : x;
  const back = direction === "Up" || direction === "Left" ? -(start + length) : start;
  const low = isVertical ? x : y;
  return { back, front: back + length, low, high: low + (isVertical ? width : height) };
}

/** Boxes that touch can overlap by a rounding error. */
const SLACK = 0.01;

function nearest(origin: Node, direction: Direction, candidates: Node[]): Node | undefined {
  const from = facing(origin, direction);
  return best(candidates, (node) => {
    if (node === origin || isDescendantOf(origin, node) || !sharesGroups(origin, node))
      return undefined;
    const to = facing(node, direction);
    if (isDescendantOf(node, origin)) return [0, to.back - from.back, to.low];
    const ahead = to.back - from.front;
    const aside = math.max(to.low - from.high, from.low - to.high);
    const offCentre = math.abs(to.low + to.high - from.low - from.high);
    if (aside > -SLACK) return ahead > -SLACK ? [2, ahead + 2 * aside, offCentre] : undefined;
    const isFurther = to.back > from.back + SLACK && to.front > from.front + SLACK;
    return isFurther ? [1, ahead, offCentre] : undefined;
  });
}

/** What one step from `node` would select. Nothing if the selection would stay. */
export function neighbourOf(node: Node, direction: Direction): Node | undefined {
  const named = nodeBehind(readProperty(node, `NextSelection${direction}`));
  if (named) return named !== node && isSelectable(named) && isShown(named) ? named : undefined;
  for (let scope: Node | undefined = node; scope; scope = scope.parent) {
    const isGroup = isA(scope, "GuiBase2d") && readProperty<boolean>(scope, "SelectionGroup");
    const isOutermost =
      scope === localPlayerGui() || (isA(scope, "LayerCollector") && !isA(scope, "ScreenGui"));
    if (!isGroup && !isOutermost) continue;
    const found = nearest(node, direction, candidatesBelow(scope, node));
    if (found || isOutermost) return found;
    if (readProperty(scope, `SelectionBehavior${direction}`) === Enum.SelectionBehavior.Stop) break;
  }
  return undefined;
}
