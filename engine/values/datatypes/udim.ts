import { toFloat32 } from "../float32";
import { numberOrZero } from "./arguments";
import { type Datatype, defineDatatype } from "./define";
import { listFloats, toInt32 } from "./numbers";

export interface Dimension {
  Scale: number;
  Offset: number;
}

export function dimension(scale: unknown, offset: unknown): Dimension {
  return { Scale: toFloat32(numberOrZero(scale)), Offset: toInt32(numberOrZero(offset)) };
}

export function addDimensions(left: Dimension, right: Dimension, sign: 1 | -1): Dimension {
  return dimension(left.Scale + sign * right.Scale, left.Offset + sign * right.Offset);
}

export function negateDimension({ Scale, Offset }: Dimension): Dimension {
  return dimension(-Scale, -Offset);
}

export function describeDimension({ Scale, Offset }: Dimension): string {
  return `${listFloats(Scale)}, ${Offset}`;
}

function sum(sign: 1 | -1) {
  return (left: unknown, right: unknown) => {
    const a = udim.match(left);
    const b = udim.match(right);
    return a && b && udim.create(addDimensions(a, b, sign));
  };
}

export const udim: Datatype<UDim, Dimension> = defineDatatype({
  name: "UDim",
  fields: ["Scale", "Offset"],
  operators: { __add: sum(1), __sub: sum(-1) },
  negate: (data) => udim.create(negateDimension(data)),
  describe: describeDimension,
});

export const library = table.freeze({
  new: (scale: unknown, offset: unknown): UDim => udim.create(dimension(scale, offset)),
});
