// An R15 character follows the scales that its Humanoid holds.
import type { VectorLibrary } from "../../../values/datatypes/vector-library";
import { childrenOf, descendantsOf, isA, type Node } from "../../tree/node";
import { readProperty } from "../../tree/values";
import { getProperty, setProperty } from "../../tree/views";
import { frameOf } from "../parts/assemblies";
import { referenceOf } from "../parts/links";
import { carryTo } from "../parts/moves";
import { UP } from "../poses";
import { LIMBS, limbsOf, rootPartOf, standingHeight } from "./limbs";

declare const vector: VectorLibrary;

/** The axes along which each stretches its limbs. */
const AXES: Record<string, Vector3 | undefined> = {
  BodyWidthScale: vector.create(1, 0, 0),
  BodyHeightScale: UP,
  BodyDepthScale: vector.create(0, 0, 1),
  HeadScale: vector.one,
};

/** A limb could not grow back from nothing. */
function usable(scale: number): number {
  return scale > 0.01 ? math.min(scale, 1000) : 0.01;
}

function stretchFrame(node: Node, name: string, by: Vector3): void {
  const frame = getProperty<CFrame>(node, name);
  setProperty(node, name, frame.Rotation.add(frame.Position.mul(by)));
}

function stretchLimbs(character: Node, limbs: Node[], by: Vector3): void {
  for (const limb of limbs) {
    setProperty(limb, "Size", readProperty<Vector3>(limb, "Size").mul(by));
    for (const child of childrenOf(limb))
      if (isA(child, "Attachment")) stretchFrame(child, "CFrame", by);
  }
  for (const joint of descendantsOf(character).filter((node) => isA(node, "JointInstance"))) {
    if (limbs.includes(referenceOf(joint, "Part0")!)) stretchFrame(joint, "C0", by);
    if (limbs.includes(referenceOf(joint, "Part1")!)) stretchFrame(joint, "C1", by);
  }
}

export function scaleChanged(scale: Node, old: number): void {
  const humanoid = scale.parent!;
  const axes = AXES[scale.name];
  const root = rootPartOf(humanoid);
  const isR15 = readProperty(humanoid, "RigType") === Enum.HumanoidRigType.R15;
  if (!axes || !root || !isR15 || !readProperty<boolean>(humanoid, "AutomaticScalingEnabled"))
    return;
  const ratio = usable(readProperty(scale, "Value")) / usable(old);
  if (ratio === 1) return;
  const isOfHead = scale.name === "HeadScale";
  const limbs = limbsOf(humanoid).filter(
    (limb) =>
      (limb === root || LIMBS[limb.name] !== undefined) && (limb.name === "Head") === isOfHead,
  );
  const height = standingHeight(humanoid, root);
  stretchLimbs(humanoid.parent!, limbs, vector.one.add(axes.mul(ratio - 1)));
  if (axes !== UP) return;
  setProperty(humanoid, "HipHeight", readProperty<number>(humanoid, "HipHeight") * ratio);
  // Its feet stay where they were.
  carryTo(root, frameOf(root).add(UP.mul(standingHeight(humanoid, root) - height)));
}
