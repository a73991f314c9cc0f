import { checkType } from "./arguments";
import { curveKeyLibrary } from "./curve-key";

export const library = curveKeyLibrary("RotationCurveKey", (value, position, callee) =>
  checkType("CFrame", value, position, callee),
);
