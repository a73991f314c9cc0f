import { checkType } from "./arguments";
import { defineDatatype } from "./define";

const region = defineDatatype<Region3int16, { Min: Vector3int16; Max: Vector3int16 }>({
  name: "Region3int16",
  fields: ["Min", "Max"],
  describe: ({ Min, Max }) => `${Min}; ${Max}`,
});

function corner(value: unknown, position: number): Vector3int16 {
  return checkType("Vector3int16", value ?? new Vector3int16(), position, "new");
}

export const library = table.freeze({
  new: (min: unknown, max: unknown): Region3int16 =>
    region.create({ Min: corner(min, 1), Max: corner(max, 2) }),
});
