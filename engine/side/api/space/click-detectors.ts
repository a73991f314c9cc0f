import { Stage } from "../../../kernel/frames";
import { childOfClass } from "../../space/characters/limbs";
import { refuse } from "../../space/refuse";
import type { Hit } from "../../space/world/queries";
import { isA, type Node } from "../../tree/node";
import { readProperty } from "../../tree/values";
import { addFrameWork } from "../../tree/work";
import { fireAsPlayer, whyTooFar } from "./player-events";
import { hitAlong, mouseRay } from "./pointing";

let hovered: Node | undefined;
let isWatching = false;

/** The deepest one above a part takes its clicks. */
export function detectorFor(part: Node): Node | undefined {
  for (let node: Node | undefined = part; node && !isA(node, "WorldRoot"); node = node.parent) {
    const detector = childOfClass(node, "ClickDetector");
    if (detector) return detector;
  }
  return undefined;
}

function detectorAt(hit: Hit | undefined): Node | undefined {
  const detector = hit && detectorFor(hit.part);
  return detector && whyTooFar(detector, hit.point) === undefined ? detector : undefined;
}

export function hoverUnderMouse(isCovered: boolean): void {
  const detector = isCovered ? undefined : detectorAt(hitAlong(mouseRay()));
  const left = hovered;
  if (detector === left) return;
  hovered = detector;
  if (!isWatching)
    addFrameWork({ stage: Stage.PostSimulation, isActive: () => false, run: review });
  isWatching = true;
  if (left) fireAsPlayer(left, "MouseHoverLeave");
  if (detector) fireAsPlayer(detector, "MouseHoverEnter");
}

/** The part or the camera may move while the mouse is still. */
function review(): void {
  if (hovered) hoverUnderMouse(false);
}

export function clickUnderMouse(event: "MouseClick" | "RightMouseClick"): void {
  const detector = detectorAt(hitAlong(mouseRay()));
  if (!detector) return;
  fireAsPlayer(detector, event);
  if (
    event === "MouseClick" &&
    isA(detector, "DragDetector") &&
    readProperty<boolean>(detector, "Enabled")
  )
    refuse("DragDetector");
}
