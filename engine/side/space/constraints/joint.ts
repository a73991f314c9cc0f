// One joint of the native VM, from which each constraint and mover is built.
import type { Rotation } from "../../../values/datatypes/rotation";
import type { Node } from "../../tree/node";
import { getProperty } from "../../tree/views";
import { rootPose } from "../parts/frames";
import type { Assembly } from "../parts/records";
import { isSound, join, ORIGIN, type Pose, ZERO } from "../poses";
import { native } from "../world/native";

/** Where a constraint meets an assembly. */
export interface End {
  assembly: Assembly;
  /** From the root. */
  pose: Pose;
}

/** What a constraint is built from. What it makes is undone when any of this changes. */
export interface Site {
  node: Node;
  scene: number;
  first: End;
  second: End | undefined;
  /** The assembly that takes a mover's reaction, if this side simulates one that does. */
  against?: Assembly;
  joints: number[];
}

/** Sets a constraint up, and gives what it must do before each step, if anything. */
export type Builder = (site: Site) => ((seconds: number) => void) | undefined;

export const enum Axis {
  X,
  Y,
  Z,
  AboutX,
  AboutY,
  AboutZ,
}

/** Stands for an unlimited force or stiffness. */
export const STRONGEST = 1e15;

const GROUND = 0;

const freeIds: number[] = [];
let idCount = 0;

export function finite(value: number): number {
  return value === value ? math.clamp(value, -STRONGEST, STRONGEST) : 0;
}

export function amount({ node }: Site, property: string): number {
  return finite(getProperty<number>(node, property));
}

export function isOn({ node }: Site, property: string): boolean {
  return getProperty<boolean>(node, property);
}

export function choice({ node }: Site, property: string): string {
  return getProperty<EnumItem>(node, property).Name;
}

export function worldPose({ assembly, pose }: End): Pose {
  return join(rootPose(assembly), pose);
}

export function newJoint({ joints }: Site): number {
  const id = freeIds.pop() ?? idCount++;
  joints.push(id);
  return id;
}

export function dropJoints({ scene, joints }: Site): void {
  for (const id of joints) {
    native.removeJoint(scene, id);
    freeIds.push(id);
  }
}

function setJoint(
  site: Site,
  id: number,
  bodies: number[],
  poses: Pose[],
  locked = 0,
  coupled = 0,
): void {
  const [a, b] = poses.map((pose) => (isSound(pose) ? pose : ORIGIN));
  // prettier-ignore
  native.setJoint(
    site.scene, id,
    bodies[0], a.position, a.rotation[0], a.rotation[1], a.rotation[2],
    bodies[1], b.position, b.rotation[0], b.rotation[1], b.rotation[2],
    locked, coupled,
  );
}

/**
 * Joins the two ends. `locked` and `coupled` have a bit for each Axis, X being the lowest.
 * `turn` turns the axes of the first end.
 */
export function joinEnds(
  site: Site,
  locked: number,
  coupled = 0,
  turn = ORIGIN,
  id = newJoint(site),
): number {
  const ends = [site.first, site.second!];
  const bodies = ends.map(({ assembly }) => assembly.root.id!);
  setJoint(site, id, bodies, [join(site.first.pose, turn), site.second!.pose], locked, coupled);
  return id;
}

/** Joins a point of the first end's assembly, freely, to axes that are fixed in what it pushes against. */
export function joinToBase(site: Site, id: number, point: Vector3, axes: Rotation): void {
  const poses = [
    { position: ZERO, rotation: axes },
    { position: point, rotation: ORIGIN.rotation },
  ];
  setJoint(site, id, [site.against?.root.id ?? GROUND, site.first.assembly.root.id!], poses);
}

/** Holds an axis at a speed, with no more than a force. */
export function runAt({ scene }: Site, id: number, axis: Axis, speed: number, force: number): void {
  if (force > 0) native.setMotor(scene, id, axis, 0, finite(speed), 0, STRONGEST, finite(force));
}
