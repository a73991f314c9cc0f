// Joints remember their parts. With no physics, they do not move them.
import type { Behaviour } from "../../tree/behaviour";
import { nodeBehind } from "../../tree/handle";
import type { Node } from "../../tree/node";
import { isInWorkspace } from "../../tree/place";
import { readProperty } from "../../tree/values";
import { startingAs } from "../../tree/views";

function isActive(joint: Node): boolean {
  const first = nodeBehind(readProperty(joint, "Part0"));
  const second = nodeBehind(readProperty(joint, "Part1"));
  if (!first || !second || first === second) return false;
  return readProperty<boolean>(joint, "Enabled") && [joint, first, second].every(isInWorkspace);
}

const posed: Behaviour = { properties: { Transform: { initial: () => CFrame.identity } } };

export const behaviours: Record<string, Behaviour> = {
  Bone: posed,
  JointInstance: { properties: { Active: { get: isActive } } },
  Motor: { properties: startingAs({ CurrentAngle: 0 }) },
  Motor6D: posed,
  WeldConstraint: { properties: { Active: { get: isActive }, ...startingAs({ Enabled: true }) } },
};
