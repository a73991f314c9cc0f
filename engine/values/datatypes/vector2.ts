import { checkNumber, vectorOrZero } from "./arguments";
import { type Datatype, defineDatatype } from "./define";
import { listFloats } from "./numbers";
import { checkEpsilon, lerp } from "./vector-math";
import type { VectorLibrary } from "./vector-library";

declare const vector: VectorLibrary;

/** A native vector does the single-precision arithmetic. Its z is always 0. */
interface Data {
  xy: Vector3;
}

function create({ X, Y }: Vector3): Vector2 {
  return vector2.create({ xy: vector.create(X, Y, 0) });
}

function check(value: unknown, position: number, callee: string): Vector3 {
  return vector2.check(value, position, callee).xy;
}

function vectorOperand(value: unknown): Vector3 | undefined {
  return vector2.match(value)?.xy;
}

function scalingOperand(value: unknown): Vector3 | undefined {
  const factor = tonumber(value);
  return factor === undefined ? vectorOperand(value) : vector.create(factor, factor, 0);
}

function operator(
  operand: (value: unknown) => Vector3 | undefined,
  combine: (left: Vector3, right: Vector3) => Vector3,
) {
  return (left: unknown, right: unknown) => {
    const a = operand(left);
    const b = operand(right);
    return a && b && create(combine(a, b));
  };
}

function extreme(callee: string, pick: (...vectors: Vector3[]) => Vector3) {
  return ({ xy }: Data, ...others: unknown[]) =>
    create(pick(xy, ...(others as defined[]).map((other, at) => check(other, at + 2, callee))));
}

const vector2: Datatype<Vector2, Data> = defineDatatype({
  name: "Vector2",
  getters: {
    X: ({ xy }) => xy.X,
    Y: ({ xy }) => xy.Y,
    Magnitude: ({ xy }) => vector.magnitude(xy),
    Unit: ({ xy }) => create(vector.normalize(xy)),
  },
  methods: {
    Abs: ({ xy }) => create(vector.abs(xy)),
    Ceil: ({ xy }) => create(vector.ceil(xy)),
    Floor: ({ xy }) => create(vector.floor(xy)),
    Sign: ({ xy }) => create(vector.sign(xy)),
    Cross: ({ xy }, other) => vector.cross(xy, check(other, 2, "Cross")).Z,
    Dot: ({ xy }, other) => vector.dot(xy, check(other, 2, "Dot")),
    Angle: ({ xy }, other, isSigned) =>
      vector.angle(xy, check(other, 2, "Angle"), vector.create(0, 0, isSigned === true ? 1 : 0)),
    Lerp: ({ xy }, goal, alpha) =>
      create(lerp(xy, check(goal, 2, "Lerp"), checkNumber(alpha, 3, "Lerp"))),
    Max: extreme("Max", vector.max),
    Min: extreme("Min", vector.min),
    FuzzyEq: ({ xy }, other, epsilon) => {
      const target = check(other, 2, "FuzzyEq");
      const { X, Y } = vector.abs(xy.sub(target));
      const tolerance = checkEpsilon(epsilon);
      return xy === target || (X <= tolerance && Y <= tolerance);
    },
  },
  aliases: { x: "X", y: "Y", magnitude: "Magnitude", unit: "Unit", lerp: "Lerp" },
  operators: {
    __add: operator(vectorOperand, (a, b) => a.add(b)),
    __sub: operator(vectorOperand, (a, b) => a.sub(b)),
    __mul: operator(scalingOperand, (a, b) => a.mul(b)),
    __div: operator(scalingOperand, (a, b) => a.div(b)),
    __idiv: operator(scalingOperand, (a, b) => a.idiv(b)),
  },
  negate: ({ xy }) => create(xy.mul(-1)),
  equals: (left, right) => left.xy === right.xy,
  describe: ({ xy }) => listFloats(xy.X, xy.Y),
});

function fromComponents(x: unknown, y: unknown): Vector2 {
  return vector2.create({ xy: vectorOrZero(x, y, 0) });
}

export const library = table.freeze({
  new: fromComponents,
  zero: fromComponents(0, 0),
  one: fromComponents(1, 1),
  xAxis: fromComponents(1, 0),
  yAxis: fromComponents(0, 1),
});
