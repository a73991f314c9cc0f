import { checkType } from "./arguments";
import { defineSettings, type Setting } from "./settings";

const point: Setting = {
  initial: new UDim2(),
  check: (value, position, callee) => checkType("UDim2", value, position, callee),
};

export const library = table.freeze({
  new: defineSettings(
    { name: "Path2DControlPoint" },
    { Position: point, LeftTangent: point, RightTangent: point },
    ["Position", "LeftTangent", "RightTangent"],
  ),
});
