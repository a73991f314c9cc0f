// The default camera, which keeps behind its subject and looks the way that it was last turned.
import { createCFrame, packCFrame, readCFrame } from "../../../values/datatypes/cframe-value";
import { controls } from "../../space/characters/controls";
import { characterOf, localHumanoid, rootPartOf } from "../../space/characters/limbs";
import { follow } from "../../space/follow";
import { frameOf, positionOf } from "../../space/parts/assemblies";
import { referenceOf } from "../../space/parts/links";
import { isSolid } from "../../space/parts/solids";
import { pivotOf } from "../../space/pivots";
import { level, ORIGIN, poseOf, UP, ZERO } from "../../space/poses";
import { disturb } from "../../space/simulation/simulation";
import { handleOf, nodeBehind } from "../../tree/handle";
import { isA, type Node } from "../../tree/node";
import { getService } from "../../tree/place";
import { localPlayer } from "../../tree/role";
import { readProperty, writeProperty } from "../../tree/values";
import { getProperty } from "../../tree/views";

const DISTANCE = 12.5;
const EYE_HEIGHT = 1.5;
const { Scriptable } = Enum.CameraType;
const { LockFirstPerson } = Enum.CameraMode;
const TILT = CFrame.Angles(math.rad(-15), 0, 0);

let camera: Node | undefined;
let followed: Node | undefined;
let lastFocus: Vector3 | undefined;
let lastFrame: CFrame | undefined;

export function currentCamera(): Node {
  return nodeBehind(getProperty(getService("Workspace")!, "CurrentCamera"))!;
}

export function isFollowing(node: Node): boolean {
  return (
    readProperty(node, "CameraType") !== Scriptable &&
    referenceOf(node, "CameraSubject") !== undefined
  );
}

/** A direction in which -Z is where the camera looks, along the ground. */
export function fromCamera({ X, Z }: Vector3): Vector3 {
  const [right] = poseOf(readProperty(currentCamera(), "CFrame")).rotation;
  const across = level(right).Unit;
  return across.mul(X).add(across.Cross(UP).mul(Z));
}

export function focusOf(node: Node): Vector3 | undefined {
  const subject = referenceOf(node, "CameraSubject");
  if (!subject) return undefined;
  if (!isA(subject, "Humanoid"))
    return isSolid(subject) || isA(subject, "Model") ? pivotOf(subject).Position : undefined;
  const root = rootPartOf(subject);
  const offset = readProperty<Vector3>(subject, "CameraOffset");
  if (!root) return undefined;
  return (offset === ZERO ? positionOf(root) : frameOf(root).mul(offset)).add(UP.mul(EYE_HEIGHT));
}

function distanceOf(player: Node): number {
  if (readProperty(player, "CameraMode") === LockFirstPerson) return 0;
  return math.max(
    math.min(DISTANCE, readProperty(player, "CameraMaxZoomDistance")),
    readProperty(player, "CameraMinZoomDistance"),
  );
}

function lookAt(
  node: Node,
  focus: Vector3,
  turn: CFrame,
  distance = distanceOf(localPlayer()!),
): void {
  const [, x, y, z] = readCFrame(turn);
  lastFocus = focus;
  const isFirstPerson = distance < 1 && distanceOf(localPlayer()!) < 1;
  controls.gaze = isFirstPerson ? level(z).mul(-1) : undefined;
  if (isFirstPerson) disturb();
  lastFrame = packCFrame(focus.add(z.mul(distance)), x, y, z);
  writeProperty(node, "CFrame", lastFrame);
  writeProperty(node, "Focus", createCFrame(focus, ORIGIN.rotation));
}

/** Turns the camera about its subject, as a player does by dragging. */
export function orbit(node: Node, turn: CFrame, distance?: number): void {
  lookAt(node, focusOf(node)!, turn, distance);
}

/** The world may be asleep, and then nothing else asks for a frame. */
let isStale = false;

export function needsFrame(): boolean {
  return isStale;
}

function reframe(): void {
  lastFocus = undefined;
  isStale = true;
}

follow("Player", {
  of: ["CameraMode", "CameraMinZoomDistance", "CameraMaxZoomDistance"],
  changed: reframe,
});
follow("Humanoid", { of: ["CameraOffset"], changed: reframe });
follow("Camera", {
  of: ["CFrame", "CameraSubject", "CameraType"],
  changed: (node, name) => rawequal(node.values?.get(name), lastFrame) || reframe(),
});

export function followCharacter(): void {
  isStale = false;
  const humanoid =
    followed?.parent === characterOf(localPlayer()) && followed ? followed : localHumanoid();
  if (humanoid && humanoid !== followed) {
    followed = humanoid;
    camera = currentCamera();
    const root = rootPartOf(humanoid);
    if (readProperty(camera, "CameraType") === Enum.CameraType.Fixed)
      writeProperty(camera, "CameraType", Enum.CameraType.Custom);
    writeProperty(camera, "CameraSubject", handleOf(humanoid));
    if (root && isFollowing(camera)) orbit(camera, getProperty<CFrame>(root, "CFrame").mul(TILT));
  }
  if (!camera || !isFollowing(camera)) {
    lastFocus = controls.gaze = undefined;
    return;
  }
  const frame = readProperty<CFrame>(camera, "CFrame");
  const focus = focusOf(camera);
  if (focus && (focus !== lastFocus || !rawequal(frame, lastFrame))) lookAt(camera, focus, frame);
}
