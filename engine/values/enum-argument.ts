import { toEnumItem } from "./datatypes/enum";
import { requireArgument } from "../kernel/arguments";
import { fail } from "../kernel/errors";

/** An item of the enum, its name or its number. Apart from the other checks, as it loads enums. */
export function enumArgument<Item extends EnumItem>(
  enumName: string,
  value: unknown,
  position: number,
): Item {
  requireArgument(value, position);
  return (toEnumItem(enumName, value) ?? fail(`Unable to cast ${typeOf(value)} to token`)) as Item;
}
