// Where a player would point to reach a part, or an object of a SurfaceGui or BillboardGui.
import { fail } from "../../../kernel/errors";
import { canvasOf, meet } from "../../../side/api/space/canvases";
import { rayThrough } from "../../../side/api/space/pointing";
import { describe } from "../../../side/gui/display/describe";
import { layerOf } from "../../../side/gui/display/scene";
import { objectsAt, sinksPresses } from "../../../side/gui/input/hit-test";
import { disablerOf } from "../../../side/gui/state";
import { fullNameOf, isA, isDescendantOf, type Node } from "../../../side/tree/node";
import { lookAtAny, lookAtParts } from "./clicks";

function lookAtObject(node: Node, pixels: () => Vector2[]): Vector2 | string {
  const layer = layerOf(node)!;
  const problem = canvasOf(layer);
  const disabler = disablerOf(node);
  if (typeIs(problem, "string")) return problem;
  if (disabler) return `${describe(disabler)} has Interactable = false`;
  // A billboard turns with the camera, so its canvas is asked for anew.
  const canvas = () => canvasOf(layer) as typeof problem;
  const places = () => {
    const { corner, right, down } = canvas();
    return pixels().map(({ X, Y }) => corner.add(right.mul(X)).add(down.mul(Y)));
  };
  return lookAtAny(places, (point) => {
    const meeting = meet(canvas(), rayThrough(point));
    if (typeIs(meeting, "string")) return meeting;
    const objects = objectsAt(point.X, point.Y);
    const depth = objects.indexOf(node);
    if (depth < 0) return "it is hidden or clipped";
    const cover = objects.find(
      (other, index) =>
        index < depth &&
        sinksPresses(other) &&
        (isA(node, "GuiButton") || !isDescendantOf(other, node)),
    );
    return cover && `it is covered by ${describe(cover)}`;
  });
}

/** `pixels` gives the points of an object that would do, on its canvas. */
export function aimInWorld(node: Node, pixels: () => Vector2[], callee: string): Vector2 {
  const isPart = isA(node, "BasePart");
  const point = isPart ? lookAtParts([node], () => undefined) : lookAtObject(node, pixels);
  return typeIs(point, "string")
    ? fail(`${callee} cannot reach ${isPart ? fullNameOf(node) : describe(node)}: ${point}`)
    : point;
}
