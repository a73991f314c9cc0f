import { toEnumItem } from "../../../values/datatypes/enum";
import { requireArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";

function enumArgument(enumName: string, value: unknown, position: number): EnumItem {
  requireArgument(value, position);
  return toEnumItem(enumName, value) ?? fail(`Unable to cast ${typeOf(value)} to token`);
}

export function styleArgument(value: unknown, position: number): Enum.EasingStyle {
  return enumArgument("EasingStyle", value, position) as Enum.EasingStyle;
}

export function directionArgument(value: unknown, position: number): Enum.EasingDirection {
  return enumArgument("EasingDirection", value, position) as Enum.EasingDirection;
}
