import { flagSetLibrary } from "./flag-set";

const AXIS_OF_FACE: Record<string, string> = {
  Right: "X",
  Left: "X",
  Top: "Y",
  Bottom: "Y",
  Back: "Z",
  Front: "Z",
};

function axisOf({ EnumType, Name }: EnumItem): string | undefined {
  if (EnumType === Enum.NormalId) return AXIS_OF_FACE[Name];
  return EnumType === Enum.Axis ? Name : undefined;
}

export const library = flagSetLibrary("Axes", ["X", "Y", "Z"], axisOf, AXIS_OF_FACE);
