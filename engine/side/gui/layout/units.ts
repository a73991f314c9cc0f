// Lengths and sizes. Layout works in each object's own units, which UIScales turn into pixels.
import type { Dimension } from "../../../values/datatypes/udim";
import { unwrap } from "../../../host";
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

export function lengthOf({ Scale, Offset }: Dimension, whole: number): number {
  return Scale === 0 ? Offset : finite(toFloat32(Scale * whole)) + Offset;
}

/** A UDim property, resolved against `whole`. */
export function readLength(node: Node, name: string, whole: number): number {
  return lengthOf(unwrap(readStyled(node, name)) as Dimension, whole);
}

/** A UDim2 property, without making a UDim for each axis. */
export function readDimensions(node: Node, name: string): { x: Dimension; y: Dimension } {
  return unwrap(readStyled(node, name)) as { x: Dimension; y: Dimension };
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
