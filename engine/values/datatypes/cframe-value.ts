import { packer } from "../../host";
import { mapArgs, pack, spread } from "../../kernel/varargs";
import { type Check, checkNumber, checkType, checkVector } from "./arguments";
import { definePacked, type Refusal } from "./define";
import { checkEnumItem } from "./enum";
import { listFloats } from "./numbers";
import {
  angleBetween,
  orthonormalize,
  rotate,
  type Rotation,
  slerp,
  toAxisAngle,
  toEulerAngles,
  transpose,
} from "./rotation";
import { checkEpsilon, fuzzyEquals, lerp } from "./vector-math";
import type { VectorLibrary } from "./vector-library";

declare const vector: VectorLibrary;

export interface Frame {
  position: Vector3;
  rotation: Rotation;
}

const metatable = {};
const [create, read] = packer<CFrame, Vector3>(
  metatable,
  "vector",
  4,
  "Position",
  "RightVector",
  "UpVector",
);

/** Takes the position and the rotation's three columns. */
export const packCFrame = create;

/** Gives the same four. */
export const readCFrame = read;

export function createCFrame(position: Vector3, [x, y, z]: Rotation): CFrame {
  return create(position, x, y, z);
}

export function frameOf(value: CFrame): Frame {
  const [position, x, y, z] = read(value);
  return { position, rotation: [x, y, z] };
}

function rotationOf(frame: CFrame): Rotation {
  const [, x, y, z] = read(frame);
  return [x, y, z];
}

function positionOf(frame: CFrame): Vector3 {
  return read(frame)[0];
}

export function checkOrder(order: unknown): string {
  return order === undefined ? "XYZ" : checkEnumItem("RotationOrder", order).Name;
}

const checkFrame: Check<CFrame> = (value, position, callee) =>
  checkType("CFrame", value, position, callee);

export function transform({ position, rotation }: Frame, point: Vector3): Vector3 {
  return rotate(rotation, point).add(position);
}

export function invert({ position, rotation }: Frame): Frame {
  const inverse = transpose(rotation);
  return { position: vector.zero.sub(rotate(inverse, position)), rotation: inverse };
}

/** Machine code has fast paths only for what it can prove to be a vector, as a built-in's result is. */
function proven(v: Vector3): Vector3 {
  return vector.max(v, v);
}

/** As in `rotation.ts`. Luau inlines only the functions of the same file. */
function turn(x: Vector3, y: Vector3, z: Vector3, by: Vector3): Vector3 {
  const v = proven(by);
  return proven(x).mul(v.X).add(proven(y).mul(v.Y)).add(proven(z).mul(v.Z));
}

function turnBack(x: Vector3, y: Vector3, z: Vector3, v: Vector3): Vector3 {
  return vector.create(vector.dot(x, v), vector.dot(y, v), vector.dot(z, v));
}

function product(left: unknown, right: unknown): unknown {
  const [p, x, y, z, q, a, b, c] = read(left, right);
  if (q)
    return create(
      turn(x, y, z, q).add(proven(p)),
      turn(x, y, z, a),
      turn(x, y, z, b),
      turn(x, y, z, c),
    );
  return p && typeIs(right, "vector")
    ? turn(x, y, z, right).add(proven(p))
    : refuse("__mul", left, right);
}

function inverse(frame: CFrame): CFrame {
  const [p, right, up, back] = read(frame);
  const [x, y, z] = [proven(right), proven(up), proven(back)];
  return create(
    vector.create(0, 0, 0).sub(turnBack(x, y, z, p)),
    vector.create(x.X, y.X, z.X),
    vector.create(x.Y, y.Y, z.Y),
    vector.create(x.Z, y.Z, z.Z),
  );
}

function components(frame: CFrame): LuaTuple<number[]> {
  const [p, x, y, z] = read(frame);
  return $tuple(p.X, p.Y, p.Z, x.X, y.X, z.X, x.Y, y.Y, z.Y, x.Z, y.Z, z.Z);
}

/** A method that gives one result for each of its arguments. */
function forEachArgument<Value>(
  callee: string,
  check: Check<Value>,
  convert: (frame: CFrame, value: Value) => unknown,
  omitted?: Value,
) {
  return (frame: CFrame, first: unknown, ...rest: unknown[]) => {
    if (rest.size() === 0) return convert(frame, check(first ?? omitted, 2, callee));
    let position = 1;
    const each = (value: unknown) => convert(frame, check(value, ++position, callee));
    return spread(mapArgs(pack(first, ...rest), each));
  };
}

function translation(sign: 1 | -1) {
  return (left: unknown, right: unknown) => {
    const [p, x, y, z] = read(left);
    return p && typeIs(right, "vector") ? create(p.add(right.mul(sign)), x, y, z) : undefined;
  };
}

const refuse: Refusal = definePacked<CFrame>(metatable, {
  name: "CFrame",
  getters: {
    Position: positionOf,
    Rotation: (frame) => {
      const [, x, y, z] = read(frame);
      return create(vector.zero, x, y, z);
    },
    X: (frame) => positionOf(frame).X,
    Y: (frame) => positionOf(frame).Y,
    Z: (frame) => positionOf(frame).Z,
    XVector: (frame) => read(frame)[1],
    YVector: (frame) => read(frame)[2],
    ZVector: (frame) => read(frame)[3],
    LookVector: (frame) => read(frame)[3].mul(-1),
  },
  methods: {
    Inverse: inverse,
    Orthonormalize: (frame) => createCFrame(positionOf(frame), orthonormalize(rotationOf(frame))),
    Lerp: (frame, goal, alpha) => {
      const to = checkFrame(goal, 2, "Lerp");
      const fraction = checkNumber(alpha, 3, "Lerp");
      return createCFrame(
        lerp(positionOf(frame), positionOf(to), fraction),
        slerp(rotationOf(frame), rotationOf(to), fraction),
      );
    },
    ToWorldSpace: forEachArgument("ToWorldSpace", checkFrame, product),
    ToObjectSpace: forEachArgument("ToObjectSpace", checkFrame, (frame, other) =>
      product(inverse(frame), other),
    ),
    PointToWorldSpace: forEachArgument("PointToWorldSpace", checkVector, product, vector.zero),
    PointToObjectSpace: forEachArgument("PointToObjectSpace", checkVector, (frame, point) => {
      const [p, x, y, z] = read(frame);
      return turnBack(x, y, z, point.sub(p));
    }),
    VectorToWorldSpace: forEachArgument("VectorToWorldSpace", checkVector, (frame, direction) => {
      const [, x, y, z] = read(frame);
      return turn(x, y, z, direction);
    }),
    VectorToObjectSpace: forEachArgument("VectorToObjectSpace", checkVector, (frame, direction) => {
      const [, x, y, z] = read(frame);
      return turnBack(x, y, z, direction);
    }),
    GetComponents: components,
    ToEulerAngles: (frame, order) => toEulerAngles(rotationOf(frame), checkOrder(order)),
    ToEulerAnglesXYZ: (frame) => toEulerAngles(rotationOf(frame), "XYZ"),
    ToEulerAnglesYXZ: (frame) => toEulerAngles(rotationOf(frame), "YXZ"),
    ToAxisAngle: (frame) => toAxisAngle(rotationOf(frame)),
    AngleBetween: (frame, other) =>
      angleBetween(rotationOf(frame), rotationOf(checkFrame(other, 2, "AngleBetween"))),
    FuzzyEq: (frame, other, epsilon) => {
      const target = checkFrame(other, 2, "FuzzyEq");
      const tolerance = checkEpsilon(epsilon);
      return (
        fuzzyEquals(positionOf(frame), positionOf(target), tolerance) &&
        angleBetween(rotationOf(frame), rotationOf(target)) <= tolerance
      );
    },
  },
  aliases: {
    RightVector: "XVector",
    UpVector: "YVector",
    ToOrientation: "ToEulerAnglesYXZ",
    p: "Position",
    x: "X",
    y: "Y",
    z: "Z",
    lookVector: "LookVector",
    rightVector: "XVector",
    upVector: "YVector",
    components: "GetComponents",
    inverse: "Inverse",
    lerp: "Lerp",
    toWorldSpace: "ToWorldSpace",
    toObjectSpace: "ToObjectSpace",
    pointToWorldSpace: "PointToWorldSpace",
    pointToObjectSpace: "PointToObjectSpace",
    vectorToWorldSpace: "VectorToWorldSpace",
    vectorToObjectSpace: "VectorToObjectSpace",
    toEulerAnglesXYZ: "ToEulerAnglesXYZ",
    toEulerAnglesYXZ: "ToEulerAnglesYXZ",
    toOrientation: "ToEulerAnglesYXZ",
    toAxisAngle: "ToAxisAngle",
  },
  operators: { __add: translation(1), __sub: translation(-1) },
  metamethods: { __mul: product },
  operand: "Vector3",
  equals: (left, right) => {
    const [p, x, y, z, q, a, b, c] = read(left, right);
    return p === q && x === a && y === b && z === c;
  },
  describe: (frame) => listFloats(...components(frame)),
});
