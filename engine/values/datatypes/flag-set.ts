import { checkType } from "./arguments";
import { defineDatatype } from "./define";

/**
 * The global of a set of named flags, such as `Faces`. `flagOf` gives the flag that an enum item
 * turns on, or nothing for an item that is ignored.
 */
export function flagSetLibrary(
  name: string,
  flags: string[],
  flagOf: (item: EnumItem) => string | undefined,
  aliases?: Record<string, string>,
): object {
  const flagSet = defineDatatype<unknown, Record<string, boolean>>({
    name,
    fields: flags,
    aliases,
    describe: (data) => flags.filter((flag) => data[flag]).join(", "),
  });

  return table.freeze({
    new: (...items: defined[]) => {
      const chosen = items.mapFiltered((item, at) =>
        flagOf(checkType("EnumItem", item, at + 1, "new")),
      );
      const data: Record<string, boolean> = {};
      for (const flag of flags) data[flag] = chosen.includes(flag);
      return flagSet.create(data);
    },
  });
}
