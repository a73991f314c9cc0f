import type { Behaviour } from "../../tree/behaviour";
import { isA, type Node } from "../../tree/node";
import { readProperty } from "../../tree/values";
import { ORIENTATION, POSITION, ROTATION } from "../../space/frame-views";
import { AS_BRICK_COLOR, SAME, startingAs, withViews } from "../../tree/views";

const SMALLEST_SIZE = 0.001;
const LARGEST_SIZE = 2048;

function toEightBits({ R, G, B }: Color3): Color3 {
  // The margin keeps a channel that is a whole number of 255ths, but for rounding, where it is.
  const channel = (value: number) => math.floor(math.clamp(value, 0, 1) * 255 + 1e-3);
  return Color3.fromRGB(channel(R), channel(G), channel(B));
}

function withinSizeLimits(size: Vector3): Vector3 {
  return size.Max(Vector3.one.mul(SMALLEST_SIZE)).Min(Vector3.one.mul(LARGEST_SIZE));
}

function physicalProperties(part: Node): PhysicalProperties {
  return (
    readProperty<PhysicalProperties | undefined>(part, "CustomPhysicalProperties") ??
    new PhysicalProperties(readProperty<Enum.Material>(part, "Material"))
  );
}

function shapeOf(part: Node): string {
  if (isA(part, "Part")) return readProperty<Enum.PartType>(part, "Shape").Name;
  return part.class.name.gsub("Part$", "")[0];
}

function volumeOf(part: Node): number {
  const { X, Y, Z } = readProperty<Vector3>(part, "Size");
  const shape = shapeOf(part);
  if (shape === "Ball") return (math.pi * math.min(X, Y, Z) ** 3) / 6;
  if (shape === "Cylinder") return (math.pi * math.min(Y, Z) ** 2 * X) / 4;
  return (X * Y * Z) / (shape === "Wedge" ? 2 : shape === "CornerWedge" ? 3 : 1);
}

function massOf(part: Node): number {
  return volumeOf(part) * physicalProperties(part).Density;
}

export const behaviours: Record<string, Behaviour> = {
  BasePart: {
    properties: {
      ...withViews("CFrame", {
        Position: POSITION,
        Orientation: ORIENTATION,
        Rotation: ROTATION,
        ExtentsCFrame: { read: (frame) => frame },
      }),
      ...withViews(
        "Color",
        { BrickColor: AS_BRICK_COLOR, brickColor: AS_BRICK_COLOR },
        toEightBits,
      ),
      ...withViews("Size", { ExtentsSize: { read: (size) => size } }, withinSizeLimits),
      ...withViews("Velocity", { AssemblyLinearVelocity: SAME }),
      ...withViews("RotVelocity", { AssemblyAngularVelocity: SAME }),
      ...startingAs({ LocalTransparencyModifier: 0, ReceiveAge: 0 }),
      CurrentPhysicalProperties: { get: physicalProperties },
      Mass: { get: massOf },
    },
    methods: { GetMass: massOf },
  },
};
