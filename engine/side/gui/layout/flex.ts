// How the items of one line share its free space, or its shortfall.
import type { Node } from "../../tree/node";
import { readStyled } from "../styled";
import { modifiersOf } from "./cells";
import { finite, readChoice, TOLERANCE } from "./units";

export interface FlexItem {
  node: Node;
  /** Its length along the line, and across it. */
  main: number;
  cross: number;
  /** The length that flexing gave it. */
  flexed?: number;
}

/** A UIFlexItem overrides the list's own `Fill`. */
function ratioOf(node: Node, isGrowing: boolean, listFills: boolean): number {
  const { flex } = modifiersOf(node);
  if (!flex) return listFills ? 1 : 0;
  const mode = readChoice(flex, "FlexMode");
  if (mode !== "Custom") return mode === "Fill" || mode === (isGrowing ? "Grow" : "Shrink") ? 1 : 0;
  return finite(readStyled(flex, isGrowing ? "GrowRatio" : "ShrinkRatio"));
}

/** `allowed` gives the nearest length that an item's constraints permit. */
export function flexLine(
  line: FlexItem[],
  free: number,
  listFills: boolean,
  allowed: (item: FlexItem, length: number) => number,
): void {
  if (math.abs(free) < TOLERANCE) return;
  const isGrowing = free > 0;
  // As in CSS, longer items give up more, so that none vanishes before the others.
  const weightOf = ({ node, main }: FlexItem) =>
    ratioOf(node, isGrowing, listFills) * (isGrowing ? 1 : math.max(main, 0));
  let flexible = line.filter((item) => weightOf(item) > 0);
  while (!flexible.isEmpty()) {
    const share = free / flexible.reduce((sum, item) => sum + weightOf(item), 0);
    const unhindered: FlexItem[] = [];
    for (const item of flexible) {
      const wanted = item.main + share * weightOf(item);
      item.flexed = allowed(item, math.max(wanted, 0));
      // An item that hits a limit stays there, and the others share what is left.
      if (math.abs(item.flexed - wanted) < TOLERANCE) unhindered.push(item);
      else free -= item.flexed - item.main;
    }
    if (unhindered.size() === flexible.size()) return;
    flexible = unhindered;
  }
}

/** The space before the first of `count` things, and what is added between each two. */
export function spread(
  flex: string,
  free: number,
  count: number,
  shareBefore: number,
): LuaTuple<[number, number]> {
  if (free > 0 && count > 0) {
    if (flex === "SpaceAround") return $tuple(free / count / 2, free / count);
    if (flex === "SpaceEvenly") return $tuple(free / (count + 1), free / (count + 1));
    if (flex === "SpaceBetween") return $tuple(0, count > 1 ? free / (count - 1) : 0);
  }
  return $tuple(free * shareBefore, 0);
}
