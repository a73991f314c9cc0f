import { checkType } from "./arguments";
import { defineSettings, type Setting } from "./settings";

const point: Setting = {
  initial: new UDim2(),
  check: (value, position, callee) => checkType("UDim2", value, position, callee),
};

export const library = table.freeze({
  new: defineSettings(
    {
      name: "Path2DControlPoint",
      describe: ({ Position, LeftTangent, RightTangent }) =>
        `Path2DControlPoint { Position = ${Position}, LeftTangent = ${LeftTangent}, RightTangent = ${RightTangent} }`,
    },
    { Position: point, LeftTangent: point, RightTangent: point },
    ["Position", "LeftTangent", "RightTangent"],
  ),
});
