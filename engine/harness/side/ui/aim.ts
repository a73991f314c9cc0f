// Where a player would point to reach an object.
import { importModule } from "../../../host";
import type { Target } from "../../../../types/harness";
import { contains } from "../../../side/gui/display/area";
import { describe } from "../../../side/gui/display/describe";
import { clipsDescendants, layerOf } from "../../../side/gui/display/scene";
import { objectsAt, whyHidden, whyUnreachable } from "../../../side/gui/input/hit-test";
import { nodeBehind } from "../../../side/tree/handle";
import { findAncestor, isA, isDescendantOf, type Node } from "../../../side/tree/node";
import { boxOf } from "../../../side/gui/layout/boxes";
import { scrollBarsOf } from "../../../side/gui/layout/scrolling";
import { topInset, viewportSize } from "../../../side/gui/layout/viewport";
import { fail } from "../../../kernel/errors";
import { checkInstance } from "./arguments";

/** Fractions of a side, from its middle outwards. */
const STOPS = [0.5, 0.25, 0.75, 0.1, 0.9, 0.01, 0.99];

function screenRect(): Rect {
  const size = viewportSize();
  return new Rect(0, -topInset(), size.X, size.Y - topInset());
}

function pointIn(node: Node, { X, Y }: UDim2): Vector2 {
  const { x, y, width, height, rotation } = boxOf(node);
  const dx = (X.Scale - 0.5) * width + X.Offset;
  const dy = (Y.Scale - 0.5) * height + Y.Offset;
  const [sin, cos] = [math.sin(math.rad(rotation)), math.cos(math.rad(rotation))];
  return new Vector2(x + width / 2 + dx * cos - dy * sin, y + height / 2 + dx * sin + dy * cos);
}

function clips(node: Node): boolean {
  return isA(node, "GuiObject") && clipsDescendants(node);
}

/** The middle of what clipping leaves, which for a long list is far from its own middle. */
function middleOfShown(node: Node): Vector2 {
  let { Min, Max } = screenRect();
  for (let each: Node | undefined = node; each; each = findAncestor(each, clips)) {
    const { x, y, width, height } = boxOf(each);
    Min = Min.Max(new Vector2(x, y));
    Max = Max.Min(new Vector2(x + width, y + height));
  }
  return Min.add(Max).div(2);
}

function candidatesFor(node: Node, at: UDim2 | undefined): Vector2[] {
  if (at) return [pointIn(node, at)];
  const points: Vector2[] = [];
  for (const y of STOPS) for (const x of STOPS) points.push(pointIn(node, UDim2.fromScale(x, y)));
  points.insert(1, middleOfShown(node));
  return points;
}

function checkOnScreen(point: Vector2, callee: string): Vector2 {
  const { Min, Max } = screenRect();
  if (point.X >= Min.X && point.X < Max.X && point.Y >= Min.Y && point.Y < Max.Y) return point;
  fail(`${callee} cannot reach (${point}): the viewport spans (${Min}) to (${Max})`);
}

function hasBarAt(frame: Node, { X, Y }: Vector2): boolean {
  if (!isA(frame, "ScrollingFrame")) return false;
  const { vertical, horizontal } = scrollBarsOf(frame);
  if (vertical && contains(vertical.track, X, Y)) return true;
  return horizontal !== undefined && contains(horizontal.track, X, Y);
}

function obstacleAt(node: Node, point: Vector2): string | undefined {
  const reason = whyUnreachable(node, point.X, point.Y);
  if (reason !== undefined) return reason;
  const frame = findAncestor(node, (ancestor) => hasBarAt(ancestor, point));
  return frame && `it is covered by the scroll bar of ${describe(frame)}`;
}

function reaches(node: Node, point: Vector2): boolean {
  return obstacleAt(node, point) === undefined;
}

function isScrolledAway(node: Node, { X, Y }: Vector2): boolean {
  const hides = (frame: Node) => isA(frame, "ScrollingFrame") && !contains(boxOf(frame), X, Y);
  return whyHidden(node) === undefined && findAncestor(node, hides) !== undefined;
}

/** A list may lie wholly under its own rows, and a label under the button that it is in. */
function reachesKin(node: Node, point: Vector2): boolean {
  const objects = objectsAt(point.X, point.Y);
  if (isA(node, "GuiButton") || isA(node, "TextBox") || !objects.includes(node)) return false;
  const button = findAncestor(node, (ancestor) => isA(ancestor, "GuiButton"));
  return objects.some(
    (other) => (other === button || isDescendantOf(other, node)) && reaches(other, point),
  );
}

function isInWorld(node: Node): boolean {
  const layer = layerOf(node);
  return (
    isA(node, "BasePart") ||
    (layer !== undefined && (isA(layer, "SurfaceGui") || isA(layer, "BillboardGui")))
  );
}

/** A point at which input reaches the target. Fails with what is in the way if there is none. */
export function aim(target: Target, at: UDim2 | undefined, callee: string): Vector2 {
  if (typeIs(target, "Vector2")) return checkOnScreen(target, callee);
  const given = nodeBehind(target);
  const node = given && isA(given, "BasePart") ? given : checkInstance(target, "GuiObject", callee);
  if (isInWorld(node)) {
    const world = importModule<typeof import("../world/aim")>("harness/side/world/aim");
    return world.aimInWorld(node, () => candidatesFor(node, at), callee);
  }
  // Nearly always it is the first, and making all the others is most of a click's cost.
  const first = pointIn(node, at ?? UDim2.fromScale(0.5, 0.5));
  if (reaches(node, first)) return first;
  const points = candidatesFor(node, at);
  const point =
    points.find((each) => reaches(node, each)) ?? points.find((each) => reachesKin(node, each));
  if (point) return point;
  const hint = isScrolledAway(node, points[0])
    ? "\n\nhint: Bring it into view with `scrollTo`"
    : "";
  fail(`${callee} cannot reach ${describe(node)}: ${obstacleAt(node, points[0])}${hint}`);
}

/** A locked mouse stays where it is, wherever the hand goes. */
export function checkArrival(
  target: Target,
  cursor: Vector2,
  aimed: Vector2,
  callee: string,
): void {
  const node = nodeBehind(target);
  if (!node || cursor === aimed || (!isInWorld(node) && reaches(node, cursor))) return;
  fail(
    `${callee} cannot reach ${describe(node)}: ` +
      `UserInputService.MouseBehavior locks the mouse at (${cursor})`,
  );
}

export function checkShown(node: Node, callee: string): Node {
  const reason = whyHidden(node);
  return reason === undefined ? node : fail(`${callee} cannot reach ${describe(node)}: ${reason}`);
}

/** A drop may land on what is covered, usually by the very thing that is being dragged. */
export function dropPoint(target: Target, callee: string): Vector2 {
  if (typeIs(target, "Vector2")) return target;
  const node = nodeBehind(target)!;
  return pointIn(checkShown(node, callee), UDim2.fromScale(0.5, 0.5));
}
