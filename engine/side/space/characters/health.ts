// Health, its slow return, and the ways to die.
import { pack } from "../../../kernel/varargs";
import { toFloat32 } from "../../../values/float32";
import { announceChange, fireEvent } from "../../tree/events";
import { childNamed, childrenOf, type Node } from "../../tree/node";
import { isInWorkspace } from "../../tree/place";
import { isLive } from "../../tree/role";
import { readProperty, storeProperty, writeProperty } from "../../tree/values";
import { after } from "../../tree/work";
import { breakJoints } from "../parts/breaking";
import { breakObservers } from "../parts/links";
import { otherEnd } from "../parts/records";
import { humanoidIn, limbNamed, limbsOf } from "./limbs";
import { changeState, isDead, stateObservers, States } from "./states";

/** Stands in for the script named Health that Roblox gives a character. It is a hidden property. */
export const HEALS = "Heals";

const healing = new WeakSet<Node>();

export function healthOf(humanoid: Node): number {
  return math.min(
    readProperty<number>(humanoid, "Health"),
    readProperty<number>(humanoid, "MaxHealth"),
  );
}

function isHealed(humanoid: Node): boolean {
  const healer = humanoid.parent && childNamed(humanoid.parent, "Health");
  if (humanoid.origin || healer?.values?.get(HEALS) !== true || !isInWorkspace(humanoid))
    return false;
  const health = healthOf(humanoid);
  return (
    health > 0 &&
    health < readProperty<number>(humanoid, "MaxHealth") &&
    healer.values.get("Disabled") !== true
  );
}

/** A hundredth a second. */
function heal(humanoid: Node): void {
  if (healing.has(humanoid) || !isHealed(humanoid)) return;
  healing.add(humanoid);
  after(1, () => {
    healing.delete(humanoid);
    if (isHealed(humanoid))
      setHealth(humanoid, healthOf(humanoid) + readProperty<number>(humanoid, "MaxHealth") / 100);
  });
}

/** Roblox notices a death in its next step, so mending it within the frame prevents it. */
function dieUnless(humanoid: Node, lives: () => boolean): void {
  after(0, () => {
    if (isInWorkspace(humanoid) && !lives()) changeState(humanoid, States.Dead);
  });
}

export function dieIfSpent(humanoid: Node): void {
  if (healthOf(humanoid) <= 0) dieUnless(humanoid, () => healthOf(humanoid) > 0);
}

function announceHealth(humanoid: Node, before: number): void {
  const health = healthOf(humanoid);
  heal(humanoid);
  if (health === before) return;
  announceChange(humanoid, "Health");
  fireEvent(humanoid, "HealthChanged", pack(health));
  dieIfSpent(humanoid);
}

/** Without the limit of MaxHealth, which a client may hear of later. */
export function storeHealth(humanoid: Node, health: number): void {
  const before = healthOf(humanoid);
  storeProperty(humanoid, "Health", isDead(humanoid) ? 0 : health);
  announceHealth(humanoid, before);
}

export function setHealth(humanoid: Node, wanted: number): void {
  // `math.clamp` would fail on a MaxHealth that is no number.
  const health = math.max(math.min(wanted, readProperty(humanoid, "MaxHealth")), 0);
  storeHealth(humanoid, toFloat32(health));
}

export function storeMaxHealth(humanoid: Node, most: number): void {
  const before = healthOf(humanoid);
  writeProperty(humanoid, "MaxHealth", most);
  announceHealth(humanoid, before);
}

export function setMaxHealth(humanoid: Node, wanted: number): void {
  const before = healthOf(humanoid);
  const most = math.max(wanted, 0);
  storeProperty(humanoid, "Health", math.min(before, most));
  writeProperty(humanoid, "MaxHealth", most);
  announceHealth(humanoid, before);
}

stateObservers.push((humanoid, state) => {
  if (state !== States.Dead) return;
  setHealth(humanoid, 0);
  if (humanoid.origin || !isLive) return;
  for (const limb of limbsOf(humanoid)) writeProperty(limb, "CanCollide", true);
  if (readProperty<boolean>(humanoid, "BreakJointsOnDeath"))
    breakJoints(childrenOf(humanoid.parent!));
});

function isWhole(humanoid: Node, name: string): boolean {
  const part = limbNamed(humanoid, name)?.part;
  if (name !== "Head") return part !== undefined;
  if (!readProperty<boolean>(humanoid, "RequiresNeck")) return true;
  return (
    part?.links.some(
      (link) => link.isRigid && otherEnd(link, part)!.node.parent === humanoid.parent,
    ) === true
  );
}

// A character dies when its head comes off, or its root part goes.
breakObservers.push((first, second) => {
  const humanoid = humanoidIn(first.node.parent) ?? humanoidIn(second.node.parent);
  if (!humanoid || isDead(humanoid)) return;
  const areLimbs = [first, second].every(
    ({ node }) => (node.parent ?? humanoid.parent) === humanoid.parent,
  );
  for (const { node } of areLimbs ? [first, second] : []) {
    if (node.name === "Head" || node.name === "HumanoidRootPart")
      dieUnless(humanoid, () => isWhole(humanoid, node.name));
  }
});
