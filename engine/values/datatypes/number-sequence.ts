import { checkNumber } from "./arguments";
import { sequenceLibrary } from "./sequence";

export const library = sequenceLibrary(
  "NumberSequence",
  (value) => tonumber(value) !== undefined,
  "NumberSequence.new(): table of NumberSequenceKeypoints expected.",
  (time, value, position) => new NumberSequenceKeypoint(time, checkNumber(value, position, "new")),
);
