// Finding the pieces of a character.
import { watchChanges } from "../../tree/changes";
import { nodeBehind } from "../../tree/handle";
import { childNamed, childrenOf, isA, type Node } from "../../tree/node";
import { localPlayer } from "../../tree/role";
import { allPlayers } from "../../tree/roster";
import { readProperty } from "../../tree/values";
import { isSolid, sizeOf } from "../parts/solids";

/** By the name of a part, for both rigs: its item of `Enum.Limb`. */
export const LIMBS: Record<string, string | undefined> = {
  Head: "Head",
  Torso: "Torso",
  UpperTorso: "Torso",
  LowerTorso: "Torso",
};
for (const side of ["Left", "Right"]) {
  for (const name of [" Arm", "UpperArm", "LowerArm", "Hand"]) LIMBS[side + name] = `${side}Arm`;
  for (const name of [" Leg", "UpperLeg", "LowerLeg", "Foot"]) LIMBS[side + name] = `${side}Leg`;
}

export function childOfClass(parent: Node | undefined, className: string): Node | undefined {
  if (!parent?.children && !parent?.unloaded) return undefined;
  return childrenOf(parent).find((child) => isA(child, className));
}

declare module "../../tree/node" {
  interface Node {
    /** Of a large model: how many humanoids had moved when it was found to hold none. */
    lackedHumanoidAt?: number;
  }
}

const LARGE_MODEL = 64;
let humanoidsMoved = 0;

watchChanges({ beforeMove: (node) => node.class.name === "Humanoid" && humanoidsMoved++ });

/** It is asked of each part's parent, and a map's model has thousands of parts. */
export function humanoidIn(model: Node | undefined): Node | undefined {
  if (!model || !isA(model, "Model") || model.lackedHumanoidAt === humanoidsMoved) return undefined;
  const humanoid = childOfClass(model, "Humanoid");
  if (!humanoid && (model.children?.size() ?? 0) > LARGE_MODEL)
    model.lackedHumanoidAt = humanoidsMoved;
  return humanoid;
}

export function limbNamed({ parent }: Node, name: string): Node | undefined {
  const limb = parent && childNamed(parent, name);
  return limb && isSolid(limb) ? limb : undefined;
}

export function limbsOf({ parent }: Node): Node[] {
  return parent ? childrenOf(parent).filter(isSolid) : [];
}

export function rootPartOf(humanoid: Node): Node | undefined {
  return limbNamed(humanoid, "HumanoidRootPart") ?? limbNamed(humanoid, "Torso");
}

const { R6 } = Enum.HumanoidRigType;

/** How far the middle of the root part is above the floor. */
export function standingHeight(humanoid: Node, root: Node): number {
  const leg =
    readProperty(humanoid, "RigType") === R6 ? limbNamed(humanoid, "Left Leg") : undefined;
  const hip = readProperty<number>(humanoid, "HipHeight");
  return sizeOf(root).Y / 2 + (leg ? sizeOf(leg).Y : 0) + (math.abs(hip) < 1e4 ? hip : 0);
}

export function characterOf(player: Node | undefined): Node | undefined {
  return nodeBehind(player?.values?.get("Character"));
}

export function playerOf({ parent }: Node): Node | undefined {
  return parent && allPlayers().find((player) => characterOf(player) === parent);
}

export function localHumanoid(): Node | undefined {
  return humanoidIn(characterOf(localPlayer()));
}

/** Whether this is a started game's client, and the humanoid is that of its player. */
export function isClientsOwn(humanoid: Node): boolean {
  return (
    humanoid.origin !== undefined &&
    humanoid.parent !== undefined &&
    humanoid.parent === characterOf(localPlayer())
  );
}

export function isProtected(model: Node | undefined): boolean {
  if (childOfClass(model, "ForceField")) return true;
  const root = model && childNamed(model, "HumanoidRootPart");
  return childOfClass(root, "ForceField") !== undefined;
}
