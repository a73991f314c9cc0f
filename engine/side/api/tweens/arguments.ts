import { enumArgument } from "../../../values/enum-argument";

export function styleArgument(value: unknown, position: number): Enum.EasingStyle {
  return enumArgument("EasingStyle", value, position);
}

export function directionArgument(value: unknown, position: number): Enum.EasingDirection {
  return enumArgument("EasingDirection", value, position);
}
