// Where a `walkTo` is going, whether it is there, and why it cannot get there.
import { fail } from "../../../kernel/errors";
import { standingHeight } from "../../../side/space/characters/limbs";
import { isDead, stateOf } from "../../../side/space/characters/states";
import { controls } from "../../../side/space/characters/controls";
import { worldOf } from "../../../side/space/follow";
import { type Agent, STEP } from "../../../side/space/navigation/meshes";
import { groundBelow, obstacleBetween } from "../../../side/space/navigation/routes";
import { assemblyOf, positionOf } from "../../../side/space/parts/assemblies";
import { level, limited, reachOf, UP } from "../../../side/space/poses";
import { canCollide } from "../../../side/space/world/filters";
import { closestPoint, overlapping, solidOf, Volume } from "../../../side/space/world/queries";
import { fullNameOf, type Node } from "../../../side/tree/node";
import { readProperty } from "../../../side/tree/values";
import { type Body } from "./character";

export const RADIUS = 1.5;
/** A point counts as the ground under it, from up to this high. */
export const HIGHEST_GOAL = 12;
const CONTACT = 0.04;

export interface Trip extends Body {
  world: Node;
  agent: Agent;
  target: Vector3 | Node;
  failure: string;
  frames: number;
  /** How far its route keeps from edges. */
  margin: number;
}

export function describePoint({ X, Y, Z }: Vector3): string {
  return `(${[X, Y, Z].map((each) => math.round(each * 10) / 10 + 0).join(", ")})`;
}

export function feetOf({ humanoid, root }: Body): Vector3 {
  return positionOf(root).sub(UP.mul(standingHeight(humanoid, root)));
}

export function centreOf({ target }: Trip): Vector3 {
  return typeIs(target, "Vector3") ? target : positionOf(target);
}

export function isTouching({ world, target, root }: Trip): boolean {
  if (typeIs(target, "Vector3")) return false;
  const own = assemblyOf(root);
  return !overlapping(
    world,
    solidOf(target),
    CONTACT,
    Volume.Exact,
    ({ part }) => part!.assembly === own,
  ).isEmpty();
}

/** Where to stand, best first: under or on what is low, else beside it. */
export function goalsOf(trip: Trip): Vector3[] {
  const { target } = trip;
  if (typeIs(target, "Vector3")) return [target];
  const solid = solidOf(target);
  const { position } = solid.pose;
  const reach = reachOf(solid.pose, solid.size);
  const feet = feetOf(trip);
  const sides = [
    feet.sub(position),
    Vector3.xAxis,
    Vector3.zAxis,
    Vector3.xAxis.mul(-1),
    Vector3.zAxis.mul(-1),
  ].map((way) => {
    const outward = limited(level(way).mul(1e3), 1);
    const edge = closestPoint(solid, position.add(outward.mul(reach.Magnitude + 1)));
    return level(edge)
      .add(UP.mul(math.clamp(feet.Y, position.Y - reach.Y, position.Y + reach.Y)))
      .add(outward.mul(RADIUS));
  });
  const middle = position.add(UP.mul(canCollide(target) ? reach.Y : math.min(-reach.Y + STEP, 0)));
  return !canCollide(target) || 2 * reach.Y <= STEP ? [middle, ...sides] : [...sides, middle];
}

export function whyImmobile({ humanoid, root }: Trip): string | undefined {
  const { Name } = stateOf(humanoid);
  if (isDead(humanoid) || !worldOf(root))
    return `the character died at ${describePoint(positionOf(root))}`;
  if (controls.areOff) return "a script has turned the default controls off";
  if (assemblyOf(root)!.isAnchored && Name !== "Seated")
    return `${fullNameOf(assemblyOf(root)!.root.node)} is anchored`;
  if (readProperty<number>(humanoid, "WalkSpeed") <= 0) return "its WalkSpeed is 0";
  return root.keepsUpright === false ? `the character is in the state ${Name}` : undefined;
}

export function giveUp(trip: Trip, towards: Vector3): never {
  const { world, agent, target } = trip;
  const feet = feetOf(trip);
  const hit = obstacleBetween(world, feet, level(towards).add(UP.mul(feet.Y)), {
    ...agent,
    isSolid: (part) => part !== target && agent.isSolid(part),
  });
  const hasGround = groundBelow(world, centreOf(trip), agent, HIGHEST_GOAL) !== undefined;
  const reason = !hasGround
    ? "there is no ground under it"
    : hit
      ? `${fullNameOf(hit.part)} is in the way`
      : "no way leads there";
  fail(
    `${trip.failure}: ${whyImmobile(trip) ?? `${reason}. The character is at ${describePoint(positionOf(trip.root))}`}`,
  );
}
