import { importModule } from "../../host";
import { checkNumber, checkVector, vectorOrZero } from "./arguments";
import { indexer } from "./define";
import { checkEpsilon, fuzzyEquals, lerp } from "./vector-math";
import type { VectorLibrary } from "./vector-library";

declare const vector: VectorLibrary;

const xAxis = vector.create(1, 0, 0);
const yAxis = vector.create(0, 1, 0);
const zAxis = vector.create(0, 0, 1);

const DIRECTIONS: Record<string, Vector3> = {
  X: xAxis,
  Y: yAxis,
  Z: zAxis,
  Right: xAxis,
  Top: yAxis,
  Back: zAxis,
  Left: vector.create(-1, 0, 0),
  Bottom: vector.create(0, -1, 0),
  Front: vector.create(0, 0, -1),
};

function directionOf(enumName: string): (item: unknown) => Vector3 {
  return (item) => {
    const { checkEnumItem } = importModule<typeof import("./enum")>("values/datatypes/enum");
    return DIRECTIONS[checkEnumItem(enumName, item).Name];
  };
}

function extreme(callee: string, pick: (...vectors: Vector3[]) => Vector3) {
  return (first: Vector3, ...others: unknown[]) => {
    let found = first;
    for (const position of $range(1, math.max(others.size(), 1))) {
      found = pick(found, checkVector(others[position - 1], position + 1, callee));
    }
    return found;
  };
}

/** The `__index` of Luau's native vectors, which is what a Vector3 is. */
export const indexVector = indexer<Vector3>(
  {
    name: "Vector3",
    getters: {
      X: (v) => v.X,
      Y: (v) => v.Y,
      Z: (v) => v.Z,
      Magnitude: vector.magnitude,
      Unit: vector.normalize,
    },
    methods: {
      Abs: vector.abs,
      Ceil: vector.ceil,
      Floor: vector.floor,
      Sign: vector.sign,
      Cross: (v, other) => vector.cross(v, checkVector(other, 2, "Cross")),
      Dot: (v, other) => vector.dot(v, checkVector(other, 2, "Dot")),
      Angle: (v, other, axis) =>
        vector.angle(
          v,
          checkVector(other, 2, "Angle"),
          checkVector(axis ?? vector.zero, 3, "Angle"),
        ),
      FuzzyEq: (v, other, epsilon) =>
        fuzzyEquals(v, checkVector(other, 2, "FuzzyEq"), checkEpsilon(epsilon)),
      Lerp: (v, goal, alpha) =>
        lerp(v, checkVector(goal, 2, "Lerp"), checkNumber(alpha, 3, "Lerp")),
      Max: extreme("Max", vector.max),
      Min: extreme("Min", vector.min),
    },
    aliases: {
      x: "X",
      y: "Y",
      z: "Z",
      magnitude: "Magnitude",
      unit: "Unit",
      lerp: "Lerp",
      isClose: "FuzzyEq",
    },
  },
  checkVector,
);

const fromNormalId = directionOf("NormalId");
const fromAxis = directionOf("Axis");

export const library = table.freeze({
  new: vectorOrZero,
  FromNormalId: fromNormalId,
  FromAxis: fromAxis,
  fromNormalId,
  fromAxis,
  zero: vector.zero,
  one: vector.one,
  xAxis,
  yAxis,
  zAxis,
});
