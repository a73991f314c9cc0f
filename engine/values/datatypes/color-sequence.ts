import { checkType } from "./arguments";
import { sequenceLibrary } from "./sequence";

export const library = sequenceLibrary(
  "ColorSequence",
  (time, color, position) =>
    new ColorSequenceKeypoint(time, checkType("Color3", color, position, "new")),
);
