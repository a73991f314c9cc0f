import { checkNumber } from "./arguments";
import { sequenceLibrary } from "./sequence";

export const library = sequenceLibrary(
  "NumberSequence",
  (time, value, position) => new NumberSequenceKeypoint(time, checkNumber(value, position, "new")),
);
