import { fail } from "../../kernel/errors";
import { type Check, checkFloat } from "./arguments";
import { choice, defineSettings, optional, type Values } from "./settings";

const tangent = optional(checkFloat);

function setRightTangent(key: Values, value: unknown): void {
  if (value !== undefined && key.Interpolation !== Enum.KeyInterpolationMode.Cubic) {
    fail("RightTangent can only be set on a key with cubic interpolation");
  }
  key.RightTangent = tangent.check(value, 3, "RightTangent");
}

function describe({ Interpolation, Time, Value, LeftTangent, RightTangent }: Values): string {
  return `{${(Interpolation as EnumItem).Name}, ${Time}, ${Value}, ${LeftTangent}, ${RightTangent}}`;
}

/** The global of a curve's key, whose `Value` must pass `checkValue`. */
export function curveKeyLibrary(name: string, checkValue: Check<unknown>): object {
  return table.freeze({
    new: defineSettings(
      { name, setters: { RightTangent: setRightTangent }, describe },
      {
        Time: { check: checkFloat },
        Value: { check: checkValue },
        Interpolation: choice(Enum.KeyInterpolationMode.Cubic),
        LeftTangent: tangent,
        RightTangent: tangent,
      },
      ["Time", "Value", "Interpolation"],
    ),
  });
}
