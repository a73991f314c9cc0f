import { toFloat32 } from "../float32";
import type { VectorLibrary } from "./vector-library";

declare const vector: VectorLibrary;

/** The columns of a rotation matrix. Native vectors keep the arithmetic in single precision. */
export type Rotation = readonly [x: Vector3, y: Vector3, z: Vector3];

type Columns = LuaTuple<[x: Vector3, y: Vector3, z: Vector3]>;

export type Angles = LuaTuple<[x: number, y: number, z: number]>;

export const IDENTITY: Rotation = [
  vector.create(1, 0, 0),
  vector.create(0, 1, 0),
  vector.create(0, 0, 1),
];

/** For each item of `Enum.RotationOrder`, the axes in the order that their turns multiply. */
const ORDERS: Record<string, [number, number, number]> = {
  XYZ: [0, 1, 2],
  XZY: [0, 2, 1],
  YZX: [1, 2, 0],
  YXZ: [1, 0, 2],
  ZXY: [2, 0, 1],
  ZYX: [2, 1, 0],
};

/** A sine or cosine below this is rounding error. */
const NEGLIGIBLE = 1e-6;

/** Machine code has fast paths only for what it can prove to be a vector, as a built-in's result is. */
function proven(v: Vector3): Vector3 {
  return vector.max(v, v);
}

/** Rotates `by` with the matrix that has these columns. */
function turn(x: Vector3, y: Vector3, z: Vector3, by: Vector3): Vector3 {
  const v = proven(by);
  return proven(x).mul(v.X).add(proven(y).mul(v.Y)).add(proven(z).mul(v.Z));
}

export function rotate([x, y, z]: Rotation, v: Vector3): Vector3 {
  return turn(x, y, z, v);
}

export function compose(outer: Rotation, [x, y, z]: Rotation): Rotation {
  return [rotate(outer, x), rotate(outer, y), rotate(outer, z)];
}

export function transpose([x, y, z]: Rotation): Rotation {
  return [vector.create(x.X, y.X, z.X), vector.create(x.Y, y.Y, z.Y), vector.create(x.Z, y.Z, z.Z)];
}

export function orthonormalize([x, y]: Rotation): Rotation {
  const right = vector.normalize(x);
  const up = vector.normalize(y.sub(right.mul(vector.dot(right, y))));
  return [right, up, vector.cross(right, up)];
}

export function fromAxisAngle(axis: Vector3, angle: number): Rotation {
  const unit = vector.normalize(axis);
  const cos = math.cos(angle);
  const sin = math.sin(angle);
  const turned = (v: Vector3) => {
    const along = unit.mul(vector.dot(unit, v));
    return along.add(v.sub(along).mul(cos)).add(vector.cross(unit, v).mul(sin));
  };
  return [turned(IDENTITY[0]), turned(IDENTITY[1]), turned(IDENTITY[2])];
}

/** The quaternion need not have unit length. */
export function fromQuaternion(x: number, y: number, z: number, w: number): Rotation {
  const scale = 2 / (x * x + y * y + z * z + w * w);
  return [
    vector.create(1 - scale * (y * y + z * z), scale * (x * y + z * w), scale * (x * z - y * w)),
    vector.create(scale * (x * y - z * w), 1 - scale * (x * x + z * z), scale * (y * z + x * w)),
    vector.create(scale * (x * z + y * w), scale * (y * z - x * w), 1 - scale * (x * x + y * y)),
  ];
}

/** A multiple of the quaternion, built around its largest component for accuracy. */
function toScaledQuaternion([x, y, z]: Rotation): [Vector3, number] {
  const trace = x.X + y.Y + z.Z;
  const largest = math.max(trace, x.X, y.Y, z.Z);
  const skew = vector.create(y.Z - z.Y, z.X - x.Z, x.Y - y.X);
  const diagonal = 1 + 2 * largest - trace;
  if (largest === trace) return [skew, diagonal];
  if (largest === x.X) return [vector.create(diagonal, x.Y + y.X, x.Z + z.X), skew.X];
  if (largest === y.Y) return [vector.create(x.Y + y.X, diagonal, y.Z + z.Y), skew.Y];
  return [vector.create(x.Z + z.X, y.Z + z.Y, diagonal), skew.Z];
}

/** The angle is between 0 and π. */
export function toAxisAngle(rotation: Rotation): LuaTuple<[Vector3, number]> {
  const [axis, w] = toScaledQuaternion(rotation);
  const length = vector.magnitude(axis);
  if (length === 0) return $tuple(IDENTITY[0], 0);
  return $tuple(axis.div(w < 0 ? -length : length), toFloat32(2 * math.atan2(length, math.abs(w))));
}

export function angleBetween(from: Rotation, to: Rotation): number {
  const [, angle] = toAxisAngle(compose(transpose(from), to));
  return angle;
}

export function slerp(from: Rotation, to: Rotation, alpha: number): Rotation {
  if (alpha === 0) return from;
  if (alpha === 1) return to;
  const [axis, angle] = toAxisAngle(compose(transpose(from), to));
  return compose(from, fromAxisAngle(axis, angle * alpha));
}

function aboutAxis(axis: number, angle: number): Columns {
  const cos = math.cos(angle);
  const sin = math.sin(angle);
  // Unlike negation, subtracting from 0 never gives -0.
  if (axis === 0)
    return $tuple(IDENTITY[0], vector.create(0, cos, sin), vector.create(0, 0 - sin, cos));
  if (axis === 1)
    return $tuple(vector.create(cos, 0, 0 - sin), IDENTITY[1], vector.create(sin, 0, cos));
  return $tuple(vector.create(cos, sin, 0), vector.create(0 - sin, cos, 0), IDENTITY[2]);
}

function turnedAbout(axis: number, angle: number, a: Vector3, b: Vector3, c: Vector3): Columns {
  const [x, y, z] = aboutAxis(axis, angle);
  return $tuple(turn(x, y, z, a), turn(x, y, z, b), turn(x, y, z, c));
}

/** Games do this in every frame, so it makes no array. */
export function fromEulerAngles(given: Vector3, order: string): Columns {
  const { X, Y, Z } = proven(given);
  const [i, j, k] = ORDERS[order];
  const angle = (axis: number) => (axis === 0 ? X : axis === 1 ? Y : Z);
  const [a, b, c] = aboutAxis(k, angle(k));
  const [x, y, z] = turnedAbout(j, angle(j), a, b, c);
  return turnedAbout(i, angle(i), x, y, z);
}

export function toEulerAngles(rotation: Rotation, order: string): Angles {
  const [i, j, k] = ORDERS[order];
  const at = (row: number, column: number) => vector.dot(rotation[column], IDENTITY[row]);
  const parity = j === (i + 1) % 3 ? 1 : -1;
  const middleCosine = math.sqrt(at(i, i) ** 2 + at(i, j) ** 2);
  const angles = [0, 0, 0];
  angles[j] = math.atan2(parity * at(i, k), middleCosine);
  if (middleCosine < NEGLIGIBLE) {
    // Gimbal lock: the outer two turns share an axis, so the first takes it all.
    angles[i] = math.atan2(parity * at(k, j), at(j, j));
  } else {
    angles[i] = math.atan2(-parity * at(j, k), at(k, k));
    angles[k] = math.atan2(-parity * at(i, j), at(i, i));
  }
  return $tuple(toFloat32(angles[0]), toFloat32(angles[1]), toFloat32(angles[2]));
}

/** A unit vector square to `unit` and `other`. Where those are parallel, an axis stands in. */
function perpendicular(unit: Vector3, other: Vector3): Vector3 {
  const cross = vector.cross(unit, vector.normalize(other));
  if (vector.magnitude(cross) > NEGLIGIBLE) return vector.normalize(cross);
  return vector.normalize(vector.cross(unit, IDENTITY[math.abs(unit.X) < 0.9 ? 0 : 1]));
}

export function lookingAlong(direction: Vector3, up: Vector3): Rotation {
  const look = vector.normalize(direction);
  const right = perpendicular(look, up);
  return [right, vector.cross(right, look), vector.zero.sub(look)];
}

export function shortestArc(from: Vector3, to: Vector3): Rotation {
  return fromAxisAngle(perpendicular(vector.normalize(from), to), vector.angle(from, to));
}
