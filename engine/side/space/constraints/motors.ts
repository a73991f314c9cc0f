// Holding an assembly at a speed, and the speeds that take it to a place or an orientation.
import {
  compose,
  fromAxisAngle,
  rotate,
  type Rotation,
  toAxisAngle,
  transpose,
} from "../../../values/datatypes/rotation";
import type { VectorLibrary } from "../../../values/datatypes/vector-library";
import { rootPose, weightOf } from "../parts/frames";
import { drive } from "../parts/moves";
import { limited, ORIGIN, toCFrame, ZERO } from "../poses";
import { FASTEST, Kind } from "../world/describe";
import { Axis, joinToBase, newJoint, runAt, type Site } from "./joint";

declare const vector: VectorLibrary;

declare module "../parts/records" {
  interface Assembly {
    /** A mover turns it, and so a character leaves its own turning to that. */
    isSteered?: boolean;
  }
}

/** `velocity` is in the world's axes, relative to any `against`, and `strength` is for each of `axes`. */
export type Motor = (velocity: Vector3, strength: Vector3, axes?: Rotation) => void;

/** No faster approach is stable at one step a frame. */
export const INSTANT = 60;

function motor(site: Site, first: Axis, point: Vector3): Motor {
  const id = newJoint(site);
  let lastAxes: Rotation | undefined;
  let wasStill = false;
  return (wanted, strength, axes = ORIGIN.rotation) => {
    const velocity = limited(wanted, FASTEST);
    // Setting a motor wakes its body, so one that only holds still is left alone.
    if (wasStill && velocity === ZERO) return;
    wasStill = velocity === ZERO;
    const base = site.against ? compose(transpose(rootPose(site.against).rotation), axes) : axes;
    if (base.some((axis, at) => axis !== lastAxes?.[at])) joinToBase(site, id, point, base);
    lastAxes = base;
    const { X, Y, Z } = rotate(transpose(axes), velocity);
    runAt(site, id, first, X, strength.X);
    runAt(site, id, first + 1, Y, strength.Y);
    runAt(site, id, first + 2, Z, strength.Z);
  };
}

/** `point` is from the root. */
export function linearMotor(site: Site, point = weightOf(site.first.assembly).centre): Motor {
  return motor(site, Axis.X, point);
}

export function angularMotor(site: Site): Motor {
  const { assembly } = site.first;
  if (assembly.kind !== Kind.Upright) return motor(site, Axis.AboutX, ZERO);
  // No torque turns a character that is on its feet, so it is turned by hand.
  return (wanted, strength) => {
    const spin = limited(wanted.mul(vector.sign(strength)), FASTEST);
    assembly.isSteered = strength !== ZERO;
    if (spin === ZERO) return;
    const { position, rotation } = rootPose(assembly);
    const turn = fromAxisAngle(spin, vector.magnitude(spin) / INSTANT);
    drive(assembly, "CFrame", toCFrame({ position, rotation: compose(turn, rotation) }), true);
  };
}

/** The part of a gap that lies along the axes on which a mover has any strength. */
export function reachable(gap: Vector3, strength: Vector3, axes = ORIGIN.rotation): Vector3 {
  return rotate(axes, rotate(transpose(axes), gap).mul(vector.sign(vector.max(strength, ZERO))));
}

/** Closes a gap at `rate` of it a second, slowly enough that `acceleration` can stop it in time. */
export function approach(gap: Vector3, rate: number, acceleration: number): Vector3 {
  const distance = vector.magnitude(gap);
  if (!(distance > 1e-3)) return ZERO;
  return limited(
    gap.mul(math.clamp(rate, 0, INSTANT)),
    math.sqrt(math.max(acceleration, 0) * distance),
  );
}

/** The axis of the turn from one rotation to another, as long as its angle. */
export function turnBetween(from: Rotation, to: Rotation): Vector3 {
  const [axis, angle] = toAxisAngle(compose(to, transpose(from)));
  return axis.mul(angle);
}

/** The most that it resists turning about any of its own axes. */
export function inertiaOf({ first }: Site): number {
  const [x, y, z] = weightOf(first.assembly).inertia;
  return math.max(x.X, y.Y, z.Z);
}
