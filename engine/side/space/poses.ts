// A CFrame's bare data. Working on that spares a userdata for each step of a sum.
import {
  createCFrame,
  type Frame,
  frameOf,
  invert,
  transform,
} from "../../values/datatypes/cframe-value";
import {
  compose,
  IDENTITY,
  orthonormalize,
  rotate,
  transpose,
} from "../../values/datatypes/rotation";
import type { VectorLibrary } from "../../values/datatypes/vector-library";

declare const vector: VectorLibrary;

export type Pose = Frame;

export const ZERO = vector.zero;
export const UP = vector.create(0, 1, 0);
export const ORIGIN: Pose = { position: ZERO, rotation: IDENTITY };

/** Beyond this, single precision cannot tell one stud from the next. */
const FARTHEST = 1e8;

export const poseOf = frameOf;

export function toCFrame({ position, rotation }: Pose): CFrame {
  return createCFrame(position, rotation);
}

export function at(position: Vector3): Pose {
  return { position, rotation: IDENTITY };
}

export function join(outer: Pose, inner: Pose): Pose {
  return {
    position: transform(outer, inner.position),
    rotation: compose(outer.rotation, inner.rotation),
  };
}

/** `pose`, as seen from `base`. */
export function relative(base: Pose, pose: Pose): Pose {
  const turn = transpose(base.rotation);
  return {
    position: rotate(turn, pose.position.sub(base.position)),
    rotation: compose(turn, pose.rotation),
  };
}

/** The pose from which `inner` leads to `pose`. */
export function without(pose: Pose, inner: Pose): Pose {
  return join(pose, invert(inner));
}

export function isInRange(value: Vector3): boolean {
  return vector.magnitude(value) < FARTHEST;
}

/** Whether the native VM can take it. */
export function isSound({ position, rotation: [x, y, z] }: Pose): boolean {
  return areSound(position, x, y, z);
}

export function areSound(position: Vector3, x: Vector3, y: Vector3, z: Vector3): boolean {
  return isInRange(position) && math.abs(vector.dot(vector.cross(x, y), z) - 1) < 0.5;
}

export function isStraight(x: Vector3, y: Vector3, z: Vector3): boolean {
  const skew = vector.magnitude(vector.cross(x, y).sub(z)) + math.abs(vector.dot(x, y));
  return skew + math.abs(vector.dot(x, x) - 1) + math.abs(vector.dot(y, y) - 1) < 1e-5;
}

/** With a true rotation. Rounding would otherwise grow each time that one is undone and redone. */
export function straight(pose: Pose): Pose {
  if (isStraight(...pose.rotation)) return pose;
  const rotation = orthonormalize(pose.rotation);
  return { position: pose.position, rotation: isStraight(...rotation) ? rotation : IDENTITY };
}

export function level(value: Vector3): Vector3 {
  return vector.create(value.X, 0, value.Z);
}

/** No longer than `most`. What has no finite length becomes zero. */
export function limited(value: Vector3, most: number): Vector3 {
  const length = vector.magnitude(value);
  if (length <= most) return value;
  return length < math.huge ? value.mul(most / length) : ZERO;
}

/** Half the size of the smallest box in world axes around a turned box. */
export function reachOf({ rotation: [x, y, z] }: Pose, size: Vector3): Vector3 {
  const turned = vector.abs(x).mul(size.X).add(vector.abs(y).mul(size.Y));
  return turned.add(vector.abs(z).mul(size.Z)).div(2);
}
