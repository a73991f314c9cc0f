// The weld by which a hand holds a tool's handle.
import { humanoidIn, limbNamed, playerOf, rootPartOf } from "../../space/characters/limbs";
import { build } from "../../space/characters/rigs";
import { frameOf } from "../../space/parts/assemblies";
import { referenceOf } from "../../space/parts/links";
import { isSolid } from "../../space/parts/solids";
import { carry } from "../../space/pivots";
import { canCollide } from "../../space/world/filters";
import { handleOf } from "../../tree/handle";
import { destroy } from "../../tree/hierarchy";
import { childNamed, isA, type Node } from "../../tree/node";
import { readProperty, storeProperty, writeProperty } from "../../tree/values";
import { worldOf } from "../../space/follow";

/** How R6 holds a tool, and any hand that has no RightGripAttachment. */
const PLAIN_GRIP = new CFrame(0, -1, 0, 1, 0, 0, 0, 0, 1, 0, -1, 0);

/** Those that collide when they are not held. */
const solidHandles = new WeakSet<Node>();

export function handlePartOf(tool: Node): Node | undefined {
  const handle = childNamed(tool, "Handle");
  return handle && isSolid(handle) ? handle : undefined;
}

/** As the default Animate script does. A handle would otherwise point at the ground. */
function poseArm(hand: Node | undefined, isRaised: boolean): void {
  const character = hand?.parent;
  if (!character) return;
  const isR15 = hand.name === "RightHand";
  const limb = childNamed(character, isR15 ? "RightUpperArm" : "Torso");
  const shoulder = limb && childNamed(limb, isR15 ? "RightShoulder" : "Right Shoulder");
  if (!shoulder || !isA(shoulder, "Motor6D")) return;
  const turn = CFrame.fromAxisAngle(isR15 ? Vector3.xAxis : Vector3.zAxis, math.pi / 2);
  storeProperty(shoulder, "Transform", isRaised ? turn : undefined, true);
}

export function weldToHand(tool: Node, humanoid: Node): Node | undefined {
  const handle = readProperty<boolean>(tool, "RequiresHandle") && handlePartOf(tool);
  const hand = limbNamed(humanoid, "RightHand") ?? limbNamed(humanoid, "Right Arm");
  if (!handle || !hand || tool.origin) return undefined;
  const grip = hand.name === "RightHand" && childNamed(hand, "RightGripAttachment");
  // A copy of a character, or one from a file, may have its weld already.
  const old = childNamed(hand, "RightGrip");
  if (old && referenceOf(old, "Part1") === handle) destroy(old);
  if (canCollide(handle)) solidHandles.add(handle);
  writeProperty(handle, "CanCollide", false);
  if (playerOf(humanoid)) poseArm(hand, true);
  const values = {
    C0: grip ? readProperty(grip, "CFrame") : PLAIN_GRIP,
    C1: readProperty(tool, "Grip"),
  };
  return build("Weld", "RightGrip", hand, {
    ...values,
    Part0: handleOf(hand),
    Part1: handleOf(handle),
  });
}

/** What is dropped lands ahead, or its holder would pick it up again at once. */
export function letGo(tool: Node, grip: Node): void {
  const [hand, handle] = [referenceOf(grip, "Part0"), handlePartOf(tool)];
  poseArm(hand, false);
  destroy(grip);
  if (!handle) return;
  if (solidHandles.delete(handle)) writeProperty(handle, "CanCollide", true);
  const humanoid = worldOf(tool) && !humanoidIn(tool.parent) && humanoidIn(hand?.parent);
  const root = humanoid && rootPartOf(humanoid);
  if (root) carry(tool, frameOf(handle), frameOf(root).mul(new CFrame(0, 0, -5)));
}
