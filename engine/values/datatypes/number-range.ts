import { fail } from "../../kernel/errors";
import { checkFloat } from "./arguments";
import { defineDatatype } from "./define";
import { spaceFloats } from "./numbers";

const numberRange = defineDatatype<NumberRange, { Min: number; Max: number }>({
  name: "NumberRange",
  fields: ["Min", "Max"],
  describe: ({ Min, Max }) => spaceFloats(Min, Max),
});

export const library = table.freeze({
  new: (min: unknown, max: unknown): NumberRange => {
    const range = { Min: checkFloat(min, 1, "new"), Max: checkFloat(max ?? min, 2, "new") };
    if (range.Min > range.Max) fail("NumberRange: invalid range");
    return numberRange.create(range);
  },
});
