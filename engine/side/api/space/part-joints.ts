// What a part is joined to, and what it meets.
import { numberArgument, typedArgument } from "../../../kernel/arguments";
import { enumArgument } from "../../../values/enum-argument";
import { childOfClass } from "../../space/characters/limbs";
import { assemblyOf, frameOf } from "../../space/parts/assemblies";
import { breakJoints, linksOf } from "../../space/parts/breaking";
import { isEnabled } from "../../space/parts/links";
import { setFrame } from "../../space/parts/moves";
import { otherEnd } from "../../space/parts/records";
import { sizeOf } from "../../space/parts/solids";
import { canCollide } from "../../space/world/filters";
import { collide, groupOf } from "../../space/world/groups";
import { requireSpace } from "../../space/world/native";
import { closestPoint, overlapping, solidOf, Volume } from "../../space/world/queries";
import { handleOf, handlesOf, nodeArgument } from "../../tree/handle";
import { isA, type Node } from "../../tree/node";
import { setProperty } from "../../tree/views";
import type { Methods } from "../lazy-methods";

/** Parts that overlap by less than this are only adjacent. */
export const LEAST_OVERLAP = 0.0002;

function linkNodes(part: Node, wanted: boolean): Instance[] {
  const nodes = linksOf(part).map(({ node }) => node);
  return handlesOf(
    nodes.filter(
      (node) => isA(node, "NoCollisionConstraint") === wanted && !isA(node, "BodyMover"),
    ),
  );
}

function canCollideWith(part: Node, other: Node): boolean {
  if (!canCollide(part) || !canCollide(other) || !collide(groupOf(part), groupOf(other)))
    return false;
  return !linksOf(part).some(
    (link) =>
      isA(link.node, "NoCollisionConstraint") &&
      isEnabled(link) &&
      otherEnd(link, part.part!)?.node === other,
  );
}

function connectedParts(part: Node, isRecursive: unknown): Instance[] {
  const assembly = assemblyOf(part);
  if (!assembly) return [];
  if (isRecursive) return assembly.parts.map(({ node }) => handleOf(node));
  const joined = linksOf(part).mapFiltered((link) =>
    link.isRigid ? otherEnd(link, part.part!)!.node : undefined,
  );
  return handlesOf(joined.filter((node, index) => joined.indexOf(node) === index));
}

function touchingParts(part: Node): Instance[] {
  requireSpace("BasePart:GetTouchingParts");
  const world = assemblyOf(part)?.world;
  const hasInterest = (node: Node) => childOfClass(node, "TouchTransmitter") !== undefined;
  if (!world) return [];
  const near = overlapping(
    world,
    solidOf(part),
    -LEAST_OVERLAP,
    Volume.Exact,
    (other) => other !== part,
  );
  const isTangible = (node: Node) => node.values?.get("CanTouch") !== false;
  const isSensed = (other: Node) =>
    (hasInterest(part) || hasInterest(other)) && isTangible(part) && isTangible(other);
  return handlesOf(near.filter((other) => canCollideWith(part, other) || isSensed(other)));
}

function resize(part: Node, face: unknown, amount: unknown): boolean {
  const normal = Vector3.FromNormalId(enumArgument<Enum.NormalId>("NormalId", face, 1));
  const growth = math.modf(numberArgument(amount, 2, "int"))[0];
  const before = sizeOf(part);
  const wanted = before.add(normal.Abs().mul(growth));
  if (math.min(wanted.X, wanted.Y, wanted.Z) <= 0) return false;
  setProperty(part, "Size", wanted);
  setFrame(part, frameOf(part).mul(new CFrame(normal.mul(sizeOf(part).sub(before)).div(2))));
  return true;
}

export const methods = {
  BreakJoints: (part) => breakJoints([part]),
  // Roblox no longer joins surfaces either.
  MakeJoints: () => {},
  GetJoints: (part) => linkNodes(part, false),
  GetNoCollisionConstraints: (part) => linkNodes(part, true),
  GetConnectedParts: connectedParts,
  GetRootPart: (part) => handleOf(assemblyOf(part)?.root.node ?? part),
  IsGrounded: (part) => assemblyOf(part)?.isAnchored === true,
  CanCollideWith: (part, other) => canCollideWith(part, nodeArgument(other, 1)),
  GetTouchingParts: touchingParts,
  GetClosestPointOnSurface: (part, point) => {
    requireSpace("BasePart:GetClosestPointOnSurface");
    return closestPoint(solidOf(part), typedArgument("Vector3", point, 1));
  },
  Resize: resize,
} satisfies Methods;
