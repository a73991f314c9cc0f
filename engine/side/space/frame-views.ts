// The parts of a CFrame that parts, attachments and tools show as properties of their own.
import { createCFrame } from "../../values/datatypes/cframe-value";
import { shortestArc } from "../../values/datatypes/rotation";
import type { View } from "../tree/views";

/** Roblox shows angles to a thousandth of a degree, which hides rounding in the matrix. */
function toDegrees(x: number, y: number, z: number): Vector3 {
  const rounded = (radians: number) => math.round(math.deg(radians) * 1000) / 1000 + 0;
  return new Vector3(rounded(x), rounded(y), rounded(z));
}

function angles(order: "XYZ" | "YXZ"): View<CFrame> {
  return {
    read: (frame) => {
      const [x, y, z] = order === "XYZ" ? frame.ToEulerAnglesXYZ() : frame.ToEulerAnglesYXZ();
      return toDegrees(x, y, z);
    },
    write: ({ X, Y, Z }: Vector3, frame) =>
      CFrame.fromEulerAngles(math.rad(X), math.rad(Y), math.rad(Z), Enum.RotationOrder[order]).add(
        frame.Position,
      ),
  };
}

function axis(name: "XVector" | "YVector" | "LookVector"): View<CFrame> {
  return {
    read: (frame) => frame[name],
    write: (direction: Vector3, frame) =>
      createCFrame(Vector3.zero, shortestArc(frame[name], direction))
        .mul(frame.Rotation)
        .add(frame.Position),
  };
}

export const POSITION: View<CFrame> = {
  read: (frame) => frame.Position,
  write: (position: Vector3, frame) => frame.Rotation.add(position),
};
export const ORIENTATION = angles("YXZ");
export const ROTATION = angles("XYZ");
export const RIGHT = axis("XVector");
export const UP = axis("YVector");
export const FORWARD = axis("LookVector");
