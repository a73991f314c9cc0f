import { packer } from "../../host";
import { definePacked } from "./define";
import { listFloats, toInt32 } from "./numbers";
import type { VectorLibrary } from "./vector-library";

declare const vector: VectorLibrary;

const metatable = {};
const [pack, read] = packer<UDim, number>(metatable, "number", 2, "Scale", "Offset");

/** Gives the scale and the offset, without the cost of a property each. */
export const readUDim = read;

/** For a scale and an offset that are already rounded. */
export const packUDim = pack;

function create(scale: number, offset: number): UDim {
  return pack(vector.create(scale, 0, 0).X, toInt32(offset));
}

export function describeDimension(scale: number, offset: number): string {
  return `${listFloats(scale)}, ${offset}`;
}

function sum(sign: 1 | -1) {
  return (left: unknown, right: unknown) => {
    const [scale, offset, otherScale, otherOffset] = read(left, right);
    if (otherScale === undefined) return undefined;
    return create(scale + sign * otherScale, offset + sign * otherOffset);
  };
}

definePacked<UDim>(metatable, {
  name: "UDim",
  getters: { Scale: (value) => read(value)[0], Offset: (value) => read(value)[1] },
  operators: { __add: sum(1), __sub: sum(-1) },
  negate: ({ Scale, Offset }) => create(-Scale, -Offset),
  equals: (left, right) => {
    const [scale, offset, otherScale, otherOffset] = read(left, right);
    return scale === otherScale && offset === otherOffset;
  },
  describe: ({ Scale, Offset }) => describeDimension(Scale, Offset),
});

export const library = table.freeze({
  new: (scale: unknown, offset: unknown): UDim =>
    create(tonumber(scale) ?? 0, tonumber(offset) ?? 0),
});
