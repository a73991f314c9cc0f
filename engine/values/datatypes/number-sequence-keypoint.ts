import { checkFloat } from "./arguments";
import { defineDatatype } from "./define";
import { spaceFloats } from "./numbers";

type Data = Record<"Time" | "Value" | "Envelope", number>;

const keypoint = defineDatatype<NumberSequenceKeypoint, Data>({
  name: "NumberSequenceKeypoint",
  fields: ["Time", "Value", "Envelope"],
  describe: ({ Time, Value, Envelope }) => spaceFloats(Time, Value, Envelope),
});

export const library = table.freeze({
  new: (time: unknown, value: unknown, envelope: unknown): NumberSequenceKeypoint =>
    keypoint.create({
      Time: checkFloat(time, 1, "new"),
      Value: checkFloat(value, 2, "new"),
      Envelope: checkFloat(envelope ?? 0, 3, "new"),
    }),
});
