// What a part is made of, and the shape that it fills.
import type { VectorLibrary } from "../../../values/datatypes/vector-library";
import { isA, type Node } from "../../tree/node";
import { readProperty } from "../../tree/values";

declare const vector: VectorLibrary;

/** In the order of the native VM's shapes. A mesh, union or truss counts as a block. */
export const enum Shape {
  Block,
  Ball,
  Cylinder,
  Wedge,
  CornerWedge,
}

const SHAPES: Record<string, Shape | undefined> = {
  Ball: Shape.Ball,
  Cylinder: Shape.Cylinder,
  Wedge: Shape.Wedge,
  WedgePart: Shape.Wedge,
  CornerWedge: Shape.CornerWedge,
  CornerWedgePart: Shape.CornerWedge,
};

const SMALLEST = vector.one.mul(0.001);
const LARGEST = vector.one.mul(2048);

/** Terrain is a BasePart too, but has no voxels here. */
export function isSolid(node: Node): boolean {
  return node.class.lineage.has("BasePart") && node.class.name !== "Terrain";
}

export function shapeOf(part: Node): Shape {
  const name = isA(part, "Part") ? readProperty<EnumItem>(part, "Shape").Name : part.class.name;
  return SHAPES[name] ?? Shape.Block;
}

export function withinSizeLimits(size: Vector3): Vector3 {
  return size === size ? vector.min(vector.max(size, SMALLEST), LARGEST) : SMALLEST;
}

/** A file may hold a size that no script could assign. */
export function sizeOf(part: Node): Vector3 {
  return withinSizeLimits(readProperty<Vector3>(part, "Size"));
}

const materials = new Map<Enum.Material, PhysicalProperties>();

export function physicalPropertiesOf(part: Node): PhysicalProperties {
  const custom = part.values?.get("CustomPhysicalProperties") as PhysicalProperties | undefined;
  if (custom) return custom;
  const material = readProperty<Enum.Material>(part, "Material");
  if (!materials.has(material)) materials.set(material, new PhysicalProperties(material));
  return materials.get(material)!;
}

function volumeOf(part: Node): number {
  const { X, Y, Z } = sizeOf(part);
  const shape = shapeOf(part);
  if (shape === Shape.Ball) return (math.pi * math.min(X, Y, Z) ** 3) / 6;
  if (shape === Shape.Cylinder) return (math.pi * math.min(Y, Z) ** 2 * X) / 4;
  return (X * Y * Z) / (shape === Shape.Wedge ? 2 : shape === Shape.CornerWedge ? 3 : 1);
}

export function massOf(part: Node): number {
  return volumeOf(part) * physicalPropertiesOf(part).Density;
}

/** In the part's own space. */
export function centreOf(part: Node): Vector3 {
  const shape = shapeOf(part);
  if (shape === Shape.Wedge) return sizeOf(part).mul(vector.create(0, -1 / 6, 1 / 6));
  if (shape !== Shape.CornerWedge) return vector.zero;
  return sizeOf(part).mul(vector.create(1 / 8, -1 / 4, -1 / 8));
}

/** The moments about its own axes, for a mass of 1. A wedge has those of its box. */
export function momentsOf(part: Node): Vector3 {
  const { X, Y, Z } = sizeOf(part);
  const shape = shapeOf(part);
  if (shape === Shape.Ball) return vector.one.mul(math.min(X, Y, Z) ** 2 / 10);
  if (shape !== Shape.Cylinder) {
    return vector.create(Y * Y + Z * Z, X * X + Z * Z, X * X + Y * Y).div(12);
  }
  const across = math.min(Y, Z) ** 2 / 16;
  return vector.create(2 * across, across + (X * X) / 12, across + (X * X) / 12);
}
