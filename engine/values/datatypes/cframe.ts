import { fail } from "../../kernel/errors";
import { type Args, byCount } from "../../kernel/varargs";
import { checkFloat, checkNumber, checkVector, vectorOrZero } from "./arguments";
import { checkOrder, createCFrame, packCFrame } from "./cframe-value";
import {
  fromAxisAngle,
  fromEulerAngles,
  fromQuaternion,
  IDENTITY,
  lookingAlong,
  shortestArc,
  transpose,
} from "./rotation";
import type { VectorLibrary } from "./vector-library";

declare const vector: VectorLibrary;

const [RIGHT, UP, BACK] = IDENTITY;
const identity = createCFrame(vector.zero, IDENTITY);

function lookAt(callee: string, at: unknown, target: unknown, up?: unknown): CFrame {
  const position = checkVector(at, 1, callee);
  const direction = checkVector(target, 2, callee).sub(position);
  return createCFrame(position, lookingAlong(direction, checkVector(up ?? UP, 3, callee)));
}

function construct(args: Args): CFrame {
  const number = (at: number) => checkFloat(args[at], at + 1, "new");
  const triple = (at: number) => vector.create(number(at), number(at + 1), number(at + 2));
  switch (args.n) {
    case 0:
      return identity;
    case 2:
      return lookAt("new", args[0], args[1]);
    case 7:
      return createCFrame(triple(0), fromQuaternion(number(3), number(4), number(5), number(6)));
    case 12:
      return createCFrame(triple(0), transpose([triple(3), triple(6), triple(9)]));
    default:
      fail(`Invalid number of arguments: ${args.n}`);
  }
}

function eulerConstructor(callee: string, fixedOrder?: string) {
  return (x: unknown, y: unknown, z: unknown, order: unknown) => {
    const angles = vector.create(
      checkNumber(x, 1, callee),
      checkNumber(y, 2, callee),
      checkNumber(z, 3, callee),
    );
    const [right, up, back] = fromEulerAngles(angles, fixedOrder ?? checkOrder(order));
    return packCFrame(vector.zero, right, up, back);
  };
}

function fromMatrix(position: unknown, x: unknown, y: unknown, z: unknown): CFrame {
  const origin = checkVector(position, 1, "fromMatrix");
  const right = checkVector(x, 2, "fromMatrix");
  const up = checkVector(y, 3, "fromMatrix");
  const back = checkVector(z ?? vector.normalize(vector.cross(right, up)), 4, "fromMatrix");
  return createCFrame(origin, [right, up, back]);
}

export const library = table.freeze({
  new: byCount(
    {
      [1]: (position: unknown) => packCFrame(checkVector(position, 1, "new"), RIGHT, UP, BACK),
      [3]: (x: unknown, y: unknown, z: unknown) =>
        packCFrame(vectorOrZero(x, y, z), RIGHT, UP, BACK),
    },
    construct,
  ),
  identity,
  lookAt: (at: unknown, target: unknown, up: unknown): CFrame => lookAt("lookAt", at, target, up),
  lookAlong: (at: unknown, direction: unknown, up: unknown): CFrame =>
    createCFrame(
      checkVector(at, 1, "lookAlong"),
      lookingAlong(checkVector(direction, 2, "lookAlong"), checkVector(up ?? UP, 3, "lookAlong")),
    ),
  fromRotationBetweenVectors: (from: unknown, to: unknown): CFrame => {
    const callee = "fromRotationBetweenVectors";
    const arc = shortestArc(checkVector(from, 1, callee), checkVector(to, 2, callee));
    return createCFrame(vector.zero, arc);
  },
  fromAxisAngle: (axis: unknown, angle: unknown): CFrame =>
    createCFrame(
      vector.zero,
      fromAxisAngle(checkVector(axis, 1, "fromAxisAngle"), checkFloat(angle, 2, "fromAxisAngle")),
    ),
  fromEulerAngles: eulerConstructor("fromEulerAngles"),
  fromEulerAnglesXYZ: eulerConstructor("fromEulerAnglesXYZ", "XYZ"),
  fromEulerAnglesYXZ: eulerConstructor("fromEulerAnglesYXZ", "YXZ"),
  Angles: eulerConstructor("Angles", "XYZ"),
  fromOrientation: eulerConstructor("fromOrientation", "YXZ"),
  fromMatrix,
});
