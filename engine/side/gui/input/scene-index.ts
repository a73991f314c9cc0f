// What lies under each part of the screen. It is kept until the GUI changes, so that a click costs
// what is near it.
import { watchChanges, watchProperties } from "../../tree/changes";
import { isA, type Node } from "../../tree/node";
import type { Area } from "../display/area";
import { type Placed, sceneOf } from "../display/scene";
import { currentRevision } from "../layout/cells";

const TILE = 32;

/** Layout does not hear of these. */
const STACKING = new Set([
  "ClipsDescendants",
  "DisplayOrder",
  "Enabled",
  "Visible",
  "ZIndex",
  "ZIndexBehavior",
]);

interface Index {
  revision: number;
  scene: Placed[];
  /** By row of tiles, and by tile. Each is filled when first asked for. */
  parts: Map<number | Vector3, Placed[]>;
}

const indexes = new Map<Node, Index>();

watchProperties(
  () => indexes.clear(),
  (owner, name) => STACKING.has(name) && owner.lineage.has("GuiBase2d"),
);
watchChanges({
  move: (node) => {
    if (isA(node, "GuiBase2d") || node.children || node.unloaded) indexes.clear();
  },
});

/** Whether the area may reach into the strip of tiles at `start`. */
function crosses({ x, y, width, height, rotation }: Area, isRow: boolean, start: number): boolean {
  const length = isRow ? height : width;
  const reach = (rotation !== 0 ? math.abs(width) + math.abs(height) : math.abs(length)) / 2;
  return math.abs((isRow ? y : x) + length / 2 - (start + TILE / 2)) <= reach + TILE / 2;
}

/** Those of the scene that may lie under the point, back to front. */
export function placedNear(root: Node, x: number, y: number): Placed[] {
  const revision = currentRevision();
  let index = indexes.get(root);
  if (index?.revision !== revision) {
    indexes.set(root, (index = { revision, scene: sceneOf(root), parts: new Map() }));
  }
  const { scene, parts } = index;
  const left = x - (x % TILE);
  const top = y - (y % TILE);
  const tile = new Vector3(left, top, 0);
  if (!parts.has(top))
    parts.set(
      top,
      scene.filter(({ box }) => crosses(box, true, top)),
    );
  if (!parts.has(tile))
    parts.set(
      tile,
      parts.get(top)!.filter(({ box }) => crosses(box, false, left)),
    );
  return parts.get(tile)!;
}
