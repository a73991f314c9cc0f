// Builds R6 and R15 characters.
import { createNode } from "../../tree/class";
import { handleOf } from "../../tree/handle";
import { destroy, setParent } from "../../tree/hierarchy";
import { childNamed, childrenOf, isA, type Node } from "../../tree/node";
import { readProperty, storeProperty } from "../../tree/values";
import { type Limb, R15, R6, type Triple } from "./bodies";
import { LIMBS, limbsOf, rootPartOf } from "./limbs";

const SCALES: [name: string, value: number][] = [
  ["BodyDepthScale", 1],
  ["BodyHeightScale", 1],
  ["BodyProportionScale", 0],
  ["BodyTypeScale", 0],
  ["BodyWidthScale", 1],
  ["HeadScale", 1],
];

/** A new instance, whose values are stored as they are. */
export function build(
  className: string,
  name: string,
  parent: Node | undefined,
  values: object = {},
): Node {
  const node = createNode(className, name);
  for (const [key, value] of pairs(values)) storeProperty(node, key as string, value);
  setParent(node, parent);
  return node;
}

function toVector([x, y, z]: Triple): Vector3 {
  return new Vector3(x, y, z);
}

/** R6's joints turn about their own Z axes. */
function r6Axes(joint: string): CFrame {
  if (joint === "Neck" || joint === "RootJoint")
    return new CFrame(0, 0, 0, -1, 0, 0, 0, 0, 1, 0, 1, 0);
  const sign = joint.sub(1, 4) === "Left" ? -1 : 1;
  return new CFrame(0, 0, 0, 0, 0, sign, 0, 1, 0, -sign, 0, 0);
}

function addLimb(
  model: Node,
  { name, size, centre, joint, attachments }: Limb,
  isR15: boolean,
): void {
  const isRoot = joint === undefined;
  const part = build(isR15 && !isRoot ? "MeshPart" : "Part", name, model, {
    Size: toVector(size),
    CFrame: new CFrame(toVector(centre)),
    CanCollide: isRoot ? isR15 : LIMBS[name] === "Head" || LIMBS[name] === "Torso",
    ...(isRoot ? { Transparency: 1, RootPriority: 127 } : {}),
  });
  const names: string[] = [];
  for (const [key] of pairs(attachments ?? {})) names.push(key);
  for (const key of names.sort()) {
    const tilt =
      key.sub(-4) === "Grip" && isR15
        ? new CFrame(0, 0, 0, 1, 0, 0, 0, 0, 1, 0, -1, 0)
        : CFrame.identity;
    build("Attachment", `${key}Attachment`, part, {
      CFrame: tilt.add(toVector(attachments![key])),
    });
  }
  if (name === "Head") build("Decal", "face", part);
  if (!joint) return;
  const parent = childNamed(model, joint[0])!;
  const axes = isR15 ? CFrame.identity : r6Axes(joint[1]);
  const [C0, C1] = [parent, part].map((limb) =>
    axes.add(toVector(joint[2]).sub(readProperty<CFrame>(limb, "CFrame").Position)),
  );
  build("Motor6D", joint[1], isR15 ? part : parent, {
    Part0: handleOf(parent),
    Part1: handleOf(part),
    C0,
    C1,
  });
  if (!isR15) return;
  build("Attachment", `${joint[1]}RigAttachment`, parent, { CFrame: C0 });
  build("Attachment", `${joint[1]}RigAttachment`, part, { CFrame: C1 });
}

/** A character with no parent and no scripts, which stands at the origin. */
export function buildRig(rigType: Enum.HumanoidRigType): Node {
  const isR15 = rigType === Enum.HumanoidRigType.R15;
  const model = createNode("Model");
  for (const limb of isR15 ? R15 : R6) addLimb(model, limb, isR15);
  const humanoid = build("Humanoid", "Humanoid", model, {
    RigType: rigType,
    HipHeight: isR15 ? 2 : 0,
  });
  build("Animator", "Animator", humanoid);
  for (const [name, Value] of isR15 ? SCALES : []) build("NumberValue", name, humanoid, { Value });
  build("BodyColors", "Body Colors", model);
  storeProperty(model, "PrimaryPart", handleOf(childNamed(model, "HumanoidRootPart")));
  return model;
}

/** Makes a Motor6D for each pair of attachments that share a name which ends in RigAttachment. */
export function joinLimbs(humanoid: Node): void {
  const limbs = limbsOf(humanoid);
  const reached = [rootPartOf(humanoid)].filterUndefined();
  for (const parent of reached) {
    for (const socket of childrenOf(parent).filter((child) => isA(child, "Attachment"))) {
      const [name] = socket.name.match("^(.+)RigAttachment$") as LuaTuple<[string?]>;
      const limb =
        name !== undefined &&
        limbs.find(
          (each) => !reached.includes(each) && childNamed(each, socket.name) !== undefined,
        );
      if (!limb) continue;
      const old = childNamed(limb, name);
      if (old && isA(old, "Motor6D")) destroy(old);
      const [C0, C1] = [socket, childNamed(limb, socket.name)!].map((each) =>
        readProperty<CFrame>(each, "CFrame"),
      );
      build("Motor6D", name, limb, { Part0: handleOf(parent), Part1: handleOf(limb), C0, C1 });
      reached.push(limb);
    }
  }
}
