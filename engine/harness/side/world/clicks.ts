// Turning the camera and the mouse towards something in the world.
import { fail } from "../../../kernel/errors";
import { detectorFor } from "../../../side/api/space/click-detectors";
import { currentCamera, focusOf, isFollowing, orbit } from "../../../side/api/space/following";
import { whyTooFar } from "../../../side/api/space/player-events";
import { hitAlong, rayThrough } from "../../../side/api/space/pointing";
import { describe } from "../../../side/gui/display/describe";
import { objectsAt, sinksPresses } from "../../../side/gui/input/hit-test";
import { moveMouse, pressMouse, releaseMouse } from "../../../side/gui/input/mouse";
import { childOfClass, localHumanoid } from "../../../side/space/characters/limbs";
import { worldOf } from "../../../side/space/follow";
import { frameOf } from "../../../side/space/parts/assemblies";
import { isSolid, sizeOf } from "../../../side/space/parts/solids";
import { requireSpace } from "../../../side/space/world/native";
import { handleOf } from "../../../side/tree/handle";
import { descendantsOf, fullNameOf, type Node } from "../../../side/tree/node";
import { readProperty } from "../../../side/tree/values";

/** Says why a point of the screen will not do, or nothing if it will. */
export type Check = (point: Vector2) => string | undefined;

/** How far a player looks past a point, to get it out from behind the screen's GUI. In radians. */
const GLANCES = [
  [0, 0],
  [0.4, 0],
  [-0.4, 0],
  [0, 0.3],
  [0, -0.3],
];

const SPOTS = [
  [0, 0, 0],
  [0, 0.4, 0],
  [0.4, 0, 0],
  [-0.4, 0, 0],
  [0, 0, 0.4],
  [0, 0, -0.4],
  [0, -0.4, 0],
];

/** A point of the screen over one of `places` that passes the check, or else why there is none. */
export function lookAtAny(places: () => Vector3[], check: Check): Vector2 | string {
  const camera = currentCamera();
  const before = readProperty<CFrame>(camera, "CFrame");
  let reason: string | undefined;
  const search = () => {
    for (const place of places()) {
      const [{ X, Y }, isOnScreen] = (handleOf(camera) as Camera).WorldToScreenPoint(place);
      const problem = isOnScreen ? check(new Vector2(X, Y)) : undefined;
      if (isOnScreen && problem === undefined) return new Vector2(X, Y);
      reason ??= problem;
    }
    return undefined;
  };
  let found = search();
  const focus = isFollowing(camera) ? focusOf(camera) : undefined;
  for (const distance of focus && !found ? [false, 0] : []) {
    for (const [yaw, pitch] of GLANCES) {
      const facing = CFrame.lookAt(focus!, places()[0]).mul(CFrame.Angles(pitch, yaw, 0));
      orbit(camera, facing, typeIs(distance, "number") ? distance : undefined);
      found = search();
      if (found) return found;
    }
  }
  if (!found && focus) orbit(camera, before);
  return found ?? reason ?? "it is out of the camera's view";
}

/** `accepts` says why the part that the mouse is on, at that point, will not do. */
export function lookAtParts(
  parts: Node[],
  accepts: (part: Node, point: Vector3) => string | undefined,
): Vector2 | string {
  requireSpace("Pointing at a part");
  if (!parts.some((part) => worldOf(part) !== undefined)) return "it is not on a part in Workspace";
  const places: Vector3[] = [];
  for (const [x, y, z] of SPOTS)
    for (const part of parts)
      places.push(frameOf(part).mul(sizeOf(part).mul(new Vector3(x, y, z))));
  return lookAtAny(
    () => places,
    (point) => {
      const cover = objectsAt(point.X, point.Y).find(sinksPresses);
      if (cover) return `it is covered by ${describe(cover)}`;
      const hit = hitAlong(rayThrough(point));
      if (!hit) return "the mouse passes through it";
      return parts.includes(hit.part)
        ? accepts(hit.part, hit.point)
        : `${fullNameOf(hit.part)} is in the way`;
    },
  );
}

export function clickDetector(detector: Node, failure: string): void {
  const tool = childOfClass(localHumanoid()!.parent, "Tool");
  if (tool) fail(`${failure}: a click would use ${fullNameOf(tool)}, which is equipped`);
  const { parent } = detector;
  const parts = (parent ? descendantsOf(parent, [parent]) : []).filter(
    (part) => isSolid(part) && detectorFor(part) === detector,
  );
  const point = lookAtParts(parts, (_, place) => whyTooFar(detector, place));
  if (typeIs(point, "string")) fail(`${failure}: ${point}`);
  moveMouse(point.X, point.Y);
  pressMouse();
  releaseMouse();
}
