import { checkType } from "./arguments";
import { sequenceLibrary } from "./sequence";

export const library = sequenceLibrary(
  "ColorSequence",
  (value) => typeIs(value, "Color3"),
  "ColorSequence.new(): table expected.",
  (time, color, position) =>
    new ColorSequenceKeypoint(time, checkType("Color3", color, position, "new")),
);
