import { toEnumItem } from "./datatypes/enum";
import { cannotCast, requireArgument } from "../kernel/arguments";

/** An item of the enum, its name or its number. Apart from the other checks, as it loads enums. */
export function enumArgument<Item extends EnumItem>(
  enumName: string,
  value: unknown,
  position: number,
): Item {
  requireArgument(value, position);
  return (toEnumItem(enumName, value) ?? cannotCast(value, enumName)) as Item;
}
