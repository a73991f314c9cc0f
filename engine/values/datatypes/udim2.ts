import { packer } from "../../host";
import { checkNumber, checkType } from "./arguments";
import { definePacked, type Refusal } from "./define";
import { toInt32 } from "./numbers";
import { describeDimension, packUDim, readUDim } from "./udim";
import type { VectorLibrary } from "./vector-library";

declare const vector: VectorLibrary;

const metatable = {};
const [pack, read] = packer<UDim2, number>(metatable, "number", 4);

/** Gives what `UDim2.new` takes, without making a UDim for each axis. */
export const readUDim2 = read;

function whole(offset: number): number {
  // Nearly every offset is whole already. Adding 0 turns -0 into 0.
  return math.floor(offset) === offset && math.abs(offset) < 2 ** 31 ? offset + 0 : toInt32(offset);
}

function create(xScale: number, x: number, yScale: number, y: number): UDim2 {
  const scales = vector.create(xScale, yScale, 0);
  return pack(scales.X, whole(x), scales.Y, whole(y));
}

function sum(operator: "__add" | "__sub") {
  const sign = operator === "__add" ? 1 : -1;
  return (left: unknown, right: unknown) => {
    const [xScale, x, yScale, y, xScale2, x2, yScale2, y2] = read(left, right);
    if (xScale2 === undefined) return refuse(operator, left, right);
    const scales = vector.create(xScale + sign * xScale2, yScale + sign * yScale2, 0);
    return pack(scales.X, whole(x + sign * x2), scales.Y, whole(y + sign * y2));
  };
}

function lerp(from: UDim2, goal: unknown, fraction: unknown): UDim2 {
  const [xScale, x, yScale, y, xScale2, x2, yScale2, y2] = read(from, goal);
  if (xScale2 === undefined) checkType("UDim2", goal, 2, "Lerp");
  const alpha = checkNumber(fraction, 3, "Lerp");
  return create(
    math.lerp(xScale, xScale2, alpha),
    math.round(math.lerp(x, x2, alpha)),
    math.lerp(yScale, yScale2, alpha),
    math.round(math.lerp(y, y2, alpha)),
  );
}

const refuse: Refusal = definePacked<UDim2>(metatable, {
  name: "UDim2",
  getters: {
    X: (value) => {
      const [scale, offset] = read(value);
      return packUDim(scale, offset);
    },
    Y: (value) => {
      const [, , scale, offset] = read(value);
      return packUDim(scale, offset);
    },
  },
  methods: { Lerp: lerp },
  aliases: { Width: "X", Height: "Y", lerp: "Lerp" },
  metamethods: { __add: sum("__add"), __sub: sum("__sub") },
  negate: (value) => {
    const [xScale, x, yScale, y] = read(value);
    return create(-xScale, -x, -yScale, -y);
  },
  equals: (left, right) => {
    const [xScale, x, yScale, y, xScale2, x2, yScale2, y2] = read(left, right);
    return xScale === xScale2 && x === x2 && yScale === yScale2 && y === y2;
  },
  describe: (value) => {
    const [xScale, x, yScale, y] = read(value);
    return `{${describeDimension(xScale, x)}}, {${describeDimension(yScale, y)}}`;
  },
});

function orZero(value: unknown): number {
  return tonumber(value) ?? 0;
}

export const library = table.freeze({
  new: (first: unknown, second: unknown, third: unknown, fourth: unknown): UDim2 => {
    if (typeIs(first, "number") || !typeIs(first, "UDim"))
      return create(orZero(first), orZero(second), orZero(third), orZero(fourth));
    const [xScale, x, yScale, y] = readUDim(first, checkType("UDim", second, 2, "new"));
    return pack(xScale, x, yScale, y);
  },
  fromScale: (x: unknown, y: unknown): UDim2 => create(orZero(x), 0, orZero(y), 0),
  fromOffset: (x: unknown, y: unknown): UDim2 => pack(0, whole(orZero(x)), 0, whole(orZero(y))),
});
