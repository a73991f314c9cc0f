import { mapArgs, pack, spread } from "../../kernel/varargs";
import { type Check, checkNumber, checkVector } from "./arguments";
import { type Datatype, defineDatatype } from "./define";
import { checkEnumItem } from "./enum";
import { listFloats } from "./numbers";
import {
  angleBetween,
  compose,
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

export function createCFrame(position: Vector3, rotation: Rotation): CFrame {
  return cframe.create({ position, rotation });
}

export function checkOrder(order: unknown): string {
  return order === undefined ? "XYZ" : checkEnumItem("RotationOrder", order).Name;
}

const checkFrame: Check<Frame> = (value, position, callee) => cframe.check(value, position, callee);

export function transform({ position, rotation }: Frame, point: Vector3): Vector3 {
  return rotate(rotation, point).add(position);
}

function multiply(outer: Frame, inner: Frame): CFrame {
  return createCFrame(transform(outer, inner.position), compose(outer.rotation, inner.rotation));
}

export function invert({ position, rotation }: Frame): Frame {
  const inverse = transpose(rotation);
  return { position: vector.zero.sub(rotate(inverse, position)), rotation: inverse };
}

function components({ position: p, rotation: [x, y, z] }: Frame): number[] {
  return [p.X, p.Y, p.Z, x.X, y.X, z.X, x.Y, y.Y, z.Y, x.Z, y.Z, z.Z];
}

/** A method that gives one result for each of its arguments. */
function forEachArgument<Value>(
  callee: string,
  check: Check<Value>,
  convert: (frame: Frame, value: Value) => unknown,
  omitted?: Value,
) {
  return (frame: Frame, ...values: unknown[]) => {
    let position = 1;
    const args = values.size() > 0 ? pack(...values) : pack(omitted);
    return spread(mapArgs(args, (value) => convert(frame, check(value, ++position, callee))));
  };
}

function translation(sign: 1 | -1) {
  return (left: unknown, right: unknown) => {
    const frame = cframe.match(left);
    if (!frame || !typeIs(right, "vector")) return undefined;
    return createCFrame(frame.position.add(right.mul(sign)), frame.rotation);
  };
}

function product(left: unknown, right: unknown): unknown {
  const outer = cframe.match(left);
  if (outer && typeIs(right, "vector")) return transform(outer, right);
  const inner = cframe.match(right);
  return outer && inner && multiply(outer, inner);
}

const cframe: Datatype<CFrame, Frame> = defineDatatype({
  name: "CFrame",
  getters: {
    Position: ({ position }) => position,
    Rotation: ({ rotation }) => createCFrame(vector.zero, rotation),
    X: ({ position }) => position.X,
    Y: ({ position }) => position.Y,
    Z: ({ position }) => position.Z,
    XVector: ({ rotation }) => rotation[0],
    YVector: ({ rotation }) => rotation[1],
    ZVector: ({ rotation }) => rotation[2],
    LookVector: ({ rotation }) => rotation[2].mul(-1),
  },
  methods: {
    Inverse: (frame) => cframe.create(invert(frame)),
    Orthonormalize: ({ position, rotation }) => createCFrame(position, orthonormalize(rotation)),
    Lerp: ({ position, rotation }, goal, alpha) => {
      const to = checkFrame(goal, 2, "Lerp");
      const fraction = checkNumber(alpha, 3, "Lerp");
      return createCFrame(
        lerp(position, to.position, fraction),
        slerp(rotation, to.rotation, fraction),
      );
    },
    ToWorldSpace: forEachArgument("ToWorldSpace", checkFrame, multiply),
    ToObjectSpace: forEachArgument("ToObjectSpace", checkFrame, (frame, other) =>
      multiply(invert(frame), other),
    ),
    PointToWorldSpace: forEachArgument("PointToWorldSpace", checkVector, transform, vector.zero),
    PointToObjectSpace: forEachArgument("PointToObjectSpace", checkVector, (frame, point) =>
      rotate(transpose(frame.rotation), point.sub(frame.position)),
    ),
    VectorToWorldSpace: forEachArgument("VectorToWorldSpace", checkVector, (frame, direction) =>
      rotate(frame.rotation, direction),
    ),
    VectorToObjectSpace: forEachArgument("VectorToObjectSpace", checkVector, (frame, direction) =>
      rotate(transpose(frame.rotation), direction),
    ),
    GetComponents: (frame) => spread(pack(...components(frame))),
    ToEulerAngles: ({ rotation }, order) => toEulerAngles(rotation, checkOrder(order)),
    ToEulerAnglesXYZ: ({ rotation }) => toEulerAngles(rotation, "XYZ"),
    ToEulerAnglesYXZ: ({ rotation }) => toEulerAngles(rotation, "YXZ"),
    ToAxisAngle: ({ rotation }) => toAxisAngle(rotation),
    AngleBetween: ({ rotation }, other) =>
      angleBetween(rotation, checkFrame(other, 2, "AngleBetween").rotation),
    FuzzyEq: ({ position, rotation }, other, epsilon) => {
      const target = checkFrame(other, 2, "FuzzyEq");
      const tolerance = checkEpsilon(epsilon);
      return (
        fuzzyEquals(position, target.position, tolerance) &&
        angleBetween(rotation, target.rotation) <= tolerance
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
  operators: { __add: translation(1), __sub: translation(-1), __mul: product },
  operand: "Vector3",
  equals: (left, right) =>
    left.position === right.position &&
    left.rotation.every((column, at) => column === right.rotation[at]),
  describe: (frame) => listFloats(...components(frame)),
});
