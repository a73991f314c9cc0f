// Which objects lie under a point, and how far input gets through them.
import { disablerOf } from "../state";
import { contains } from "../display/area";
import { describe } from "../display/describe";
import { clipsDescendants, layerOf } from "../display/scene";
import { findAncestor, isA, type Node } from "../../tree/node";
import { readStyled } from "../styled";
import { boxOf } from "../layout/boxes";
import { behindScreen } from "./cursor";
import { placedNear } from "./scene-index";
import { isInPlayerGui, screenArea, screenRoots } from "./screen";

/** Front first, whether or not they take input. Without a root, CoreGui lies over the PlayerGui. */
export function objectsAt(x: number, y: number, only?: Node): Node[] {
  const found: Node[] = [];
  if (!contains(screenArea(), x, y)) return found;
  const points: Node[] = [];
  for (const root of only ? [only] : screenRoots()) {
    const scene = placedNear(root, x, y);
    for (const index of $range(scene.size() - 1, 0, -1)) {
      const { node, box, clip } = scene[index];
      if (clip && !contains(clip, x, y)) continue;
      if (contains(box, x, y)) found.push(node);
      else if (box.width === 0 && box.height === 0 && box.x === x && box.y === y) points.push(node);
    }
  }
  // Roblox finds an object of no size at its one point. Here it covers nothing that a test aims at.
  for (const node of points) found.push(node);
  for (const node of (!only && behindScreen.objectsAt?.(x, y)) || []) found.push(node);
  return found;
}

export function isActive(node: Node): boolean {
  return readStyled<boolean>(node, "Active");
}

export function sinksEverything(node: Node): boolean {
  return readStyled(node, "InputSink") === Enum.InputSink.All;
}

export function sinksPresses(node: Node): boolean {
  return isActive(node) || readStyled(node, "InputSink") !== Enum.InputSink.None;
}

/** Those of `objects` that hear an input: down to the first that sinks it, if interactable. */
export function reachedAmong(objects: Node[], sinks: (node: Node) => boolean): Node[] {
  const last = objects.findIndex(sinks);
  return objects.filter((node, index) => (last < 0 || index <= last) && !disablerOf(node));
}

/** Why the object is not drawn, if it is not. */
export function whyHidden(node: Node): string | undefined {
  if (node.isDestroyed) return "it has been destroyed";
  if (!isA(node, "GuiObject")) return `a ${node.class.name} is not a GuiObject`;
  if (!isInPlayerGui(node)) return "it is not in the local player's PlayerGui";
  const layer = layerOf(node);
  if (!layer || !isA(layer, "ScreenGui")) return "it is not in a ScreenGui";
  if (!readStyled<boolean>(layer, "Enabled")) return `${describe(layer)} has Enabled = false`;
  for (let at = node; at !== layer; at = at.parent!) {
    if (isA(at, "Folder")) continue;
    if (!isA(at, "GuiObject")) return `it is inside ${describe(at)}, which draws nothing`;
    if (!readStyled<boolean>(at, "Visible")) return `${describe(at)} has Visible = false`;
  }
  return undefined;
}

function whyMissed(node: Node, x: number, y: number): string {
  const box = boxOf(node);
  const point = `(${x}, ${y})`;
  if (!contains(box, x, y)) return `${point} is outside it`;
  const clipper = findAncestor(
    node,
    (at) => isA(at, "GuiObject") && clipsDescendants(at) && !contains(boxOf(at), x, y),
  );
  return clipper ? `it is clipped by ${describe(clipper)}` : `${point} is off the screen`;
}

/** Why a press at the point would not reach the object, as a clause. Nothing if it would. */
export function whyUnreachable(node: Node, x: number, y: number): string | undefined {
  const hidden = whyHidden(node);
  if (hidden !== undefined) return hidden;
  const disabler = disablerOf(node);
  if (disabler) return `${describe(disabler)} has Interactable = false`;
  const { width, height } = boxOf(node);
  if (width === 0 || height === 0) return `its size is ${width} by ${height}`;
  const objects = objectsAt(x, y);
  const depth = objects.indexOf(node);
  if (depth < 0) return whyMissed(node, x, y);
  const cover = objects.find((other, index) => index < depth && sinksPresses(other));
  return cover && `it is covered by ${describe(cover)}`;
}
