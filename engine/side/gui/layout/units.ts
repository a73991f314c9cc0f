// Lengths and sizes. Layout works in each object's own units, which UIScales turn into pixels.
import { readUDim } from "../../../values/datatypes/udim";
import { readUDim2 } from "../../../values/datatypes/udim2";
import type { Node } from "../../tree/node";
import { readStyled } from "../styled";
import { toFloat32 } from "../../../values/float32";

export interface Size {
  width: number;
  height: number;
}

export interface Rectangle extends Size {
  x: number;
  y: number;
}

/** The inside of a container. Scales are fractions of its `width` and `height`. */
export interface Room extends Size {
  /** More than `width` while the container may still grow to fit its content. */
  maxWidth: number;
  maxHeight: number;
}

/** Forgives single-precision rounding when asking whether something fits. */
export const TOLERANCE = 1e-3;

const LARGEST = 2 ** 31;

/** NaN becomes 0, and the infinite merely huge, so that neither spreads to other objects. */
export function finite(value: number): number {
  return value === value ? math.clamp(value, -LARGEST, LARGEST) : 0;
}

export function lengthOf(scale: number, offset: number, whole: number): number {
  return scale === 0 ? offset : finite(toFloat32(scale * whole)) + offset;
}

/** A UDim property, resolved against `whole`. */
export function readLength(node: Node, name: string, whole: number): number {
  const [scale, offset] = readUDim(readStyled(node, name));
  return lengthOf(scale, offset, whole);
}

/** A UDim2 property, as the four numbers that `UDim2.new` takes. */
export function readDimensions(node: Node, name: string): LuaTuple<number[]> {
  return readUDim2(readStyled(node, name));
}

/** A UDim2 property, resolved against `whole`. */
export function readLengths(node: Node, name: string, whole: Size): LuaTuple<[number, number]> {
  const [xScale, x, yScale, y] = readDimensions(node, name);
  return $tuple(lengthOf(xScale, x, whole.width), lengthOf(yScale, y, whole.height));
}

/** The name of an enum property's item. */
export function readChoice(node: Node, name: string): string {
  return readStyled<EnumItem>(node, name).Name;
}

export function fixedRoom(width: number, height: number): Room {
  return { width, height, maxWidth: width, maxHeight: height };
}

export function isSameRoom(a: Room, b: Room): boolean {
  return (
    a.width === b.width &&
    a.height === b.height &&
    a.maxWidth === b.maxWidth &&
    a.maxHeight === b.maxHeight
  );
}

export function isSameRectangle(a: Rectangle | undefined, b: Rectangle | undefined): boolean {
  if (!a || !b) return a === b;
  return a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;
}
