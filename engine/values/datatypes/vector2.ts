import { packer } from "../../host";
import { checkNumber, checkType } from "./arguments";
import { definePacked, type Refusal } from "./define";
import { listFloats } from "./numbers";
import { checkEpsilon, lerp } from "./vector-math";
import type { VectorLibrary } from "./vector-library";

declare const vector: VectorLibrary;

// A native vector does the single-precision arithmetic. Its z is always 0.
const metatable = {};
const [pack, read] = packer<Vector2, Vector3>(metatable, "vector", 1, "X", "Y");

function create(xy: Vector3): Vector2 {
  return pack(vector.create(xy.X, xy.Y, 0));
}

function xyOf(value: unknown): Vector3 {
  const [xy] = read(value);
  return xy;
}

function check(value: unknown, position: number, callee: string): Vector3 {
  return xyOf(value) ?? checkType("Vector2", value, position, callee);
}

function scalingOperand(value: unknown): Vector3 | undefined {
  const factor = tonumber(value);
  return factor === undefined ? xyOf(value) : vector.create(factor, factor, 0);
}

function extreme(callee: string, pick: (...vectors: Vector3[]) => Vector3) {
  return (value: Vector2, ...others: unknown[]) => {
    const rest = (others as defined[]).map((other, at) => check(other, at + 2, callee));
    return create(pick(xyOf(value), ...rest));
  };
}

const refuse: Refusal = definePacked<Vector2>(metatable, {
  name: "Vector2",
  getters: {
    X: (value) => xyOf(value).X,
    Y: (value) => xyOf(value).Y,
    Magnitude: (value) => vector.magnitude(xyOf(value)),
    Unit: (value) => create(vector.normalize(xyOf(value))),
  },
  methods: {
    Abs: (value) => create(vector.abs(xyOf(value))),
    Ceil: (value) => create(vector.ceil(xyOf(value))),
    Floor: (value) => create(vector.floor(xyOf(value))),
    Sign: (value) => create(vector.sign(xyOf(value))),
    Cross: (value, other) => vector.cross(xyOf(value), check(other, 2, "Cross")).Z,
    Dot: (value, other) => vector.dot(xyOf(value), check(other, 2, "Dot")),
    Angle: (value, other, isSigned) => {
      const axis = vector.create(0, 0, isSigned === true ? 1 : 0);
      return vector.angle(xyOf(value), check(other, 2, "Angle"), axis);
    },
    Lerp: (value, goal, alpha) =>
      create(lerp(xyOf(value), check(goal, 2, "Lerp"), checkNumber(alpha, 3, "Lerp"))),
    Max: extreme("Max", vector.max),
    Min: extreme("Min", vector.min),
    FuzzyEq: (value, other, epsilon) => {
      const xy = xyOf(value);
      const target = check(other, 2, "FuzzyEq");
      const { X, Y } = vector.abs(xy.sub(target));
      const tolerance = checkEpsilon(epsilon);
      return xy === target || (X <= tolerance && Y <= tolerance);
    },
  },
  aliases: { x: "X", y: "Y", magnitude: "Magnitude", unit: "Unit", lerp: "Lerp" },
  metamethods: {
    __add: (left: unknown, right: unknown) => {
      const [a, b] = read(left, right);
      return b ? pack(a.add(b)) : refuse("__add", left, right);
    },
    __sub: (left: unknown, right: unknown) => {
      const [a, b] = read(left, right);
      return b ? pack(a.sub(b)) : refuse("__sub", left, right);
    },
    __mul: (left: unknown, right: unknown) => {
      const [a, b] = [scalingOperand(left), scalingOperand(right)];
      return a && b ? pack(a.mul(b)) : refuse("__mul", left, right);
    },
  },
  operators: {
    __div: (left, right) => {
      const [a, b] = [scalingOperand(left), scalingOperand(right)];
      return a && b && create(a.div(b));
    },
    __idiv: (left, right) => {
      const [a, b] = [scalingOperand(left), scalingOperand(right)];
      return a && b && create(a.idiv(b));
    },
  },
  negate: (value) => create(xyOf(value).mul(-1)),
  equals: (left, right) => {
    const [a, b] = read(left, right);
    return a === b;
  },
  describe: ({ X, Y }) => listFloats(X, Y),
});

function fromComponents(x: unknown, y: unknown): Vector2 {
  return pack(vector.create(tonumber(x) ?? 0, tonumber(y) ?? 0, 0));
}

export const library = table.freeze({
  new: fromComponents,
  zero: fromComponents(0, 0),
  one: fromComponents(1, 1),
  xAxis: fromComponents(1, 0),
  yAxis: fromComponents(0, 1),
});
