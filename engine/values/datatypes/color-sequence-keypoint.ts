import { checkFloat, checkType } from "./arguments";
import { defineDatatype } from "./define";
import { spaceFloats } from "./numbers";

const keypoint = defineDatatype<ColorSequenceKeypoint, { Time: number; Value: Color3 }>({
  name: "ColorSequenceKeypoint",
  fields: ["Time", "Value"],
  // The last number is an envelope, which scripts cannot set.
  describe: ({ Time, Value }) => spaceFloats(Time, Value.R, Value.G, Value.B, 0),
});

export const library = table.freeze({
  new: (time: unknown, color: unknown): ColorSequenceKeypoint =>
    keypoint.create({
      Time: checkFloat(time, 1, "new"),
      Value: checkType("Color3", color, 2, "new"),
    }),
});
