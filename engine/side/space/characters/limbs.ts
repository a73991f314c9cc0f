// Finding the pieces of a character.
import { watchChanges } from "../../tree/changes";
import { nodeBehind } from "../../tree/handle";
import { childNamed, childrenOf, isA, type Node } from "../../tree/node";
import { localPlayer } from "../../tree/role";
import { allPlayers } from "../../tree/roster";
import { readProperty } from "../../tree/values";
import { OWNER } from "../parts/assemblies";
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

/** The player whose client moves it: their own character, or one that they have been given. */
export function moverOf(humanoid: Node): Node | undefined {
  return playerOf(humanoid) ?? nodeBehind(rootPartOf(humanoid)?.values?.get(OWNER));
}

export function isLocalCharacter({ parent }: Node): boolean {
  return parent !== undefined && parent === characterOf(localPlayer());
}

/** Whether this is a started game's client, and it moves the humanoid. */
export function isClientsOwn(humanoid: Node): boolean {
  if (!humanoid.origin) return false;
  return isLocalCharacter(humanoid) || moverOf(humanoid) === localPlayer();
}

/** Whether a ForceField is in it, in its character's root part, or in anything above it but the world. */
export function isProtected(node: Node): boolean {
  const hasField = (holder: Node | undefined) => childOfClass(holder, "ForceField") !== undefined;
  for (let above = node.parent; above?.parent && !isA(above, "WorldRoot"); above = above.parent) {
    if (hasField(above) || hasField(childNamed(above, "HumanoidRootPart"))) return true;
  }
  return hasField(node);
}
