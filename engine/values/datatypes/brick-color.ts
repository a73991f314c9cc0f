import { fail } from "../../kernel/errors";
import { checkNumber, checkType, vectorOrZero } from "./arguments";
import { PALETTE, type Swatch, SWATCHES } from "./brick-color-swatches";
import { defineDatatype } from "./define";
import { truncate } from "./numbers";
import type { VectorLibrary } from "./vector-library";

declare const vector: VectorLibrary;

const MEDIUM_STONE_GREY = 194;

const brickColor = defineDatatype<BrickColor, { Number: number; Name: string; rgb: Vector3 }>({
  name: "BrickColor",
  fields: ["Number", "Name"],
  getters: {
    r: ({ rgb }) => rgb.X,
    g: ({ rgb }) => rgb.Y,
    b: ({ rgb }) => rgb.Z,
    Color: ({ rgb }) => new Color3(rgb.X, rgb.Y, rgb.Z),
  },
  aliases: { number: "Number", name: "Name" },
  describe: (color) => color.Name,
});

function rgbOf([, , red, green, blue]: Swatch): Vector3 {
  return vector.create(red, green, blue).div(255);
}

function create(swatch: Swatch | undefined): BrickColor {
  if (!swatch) return numbered(MEDIUM_STONE_GREY);
  return brickColor.create({ Number: swatch[0], Name: swatch[1], rgb: rgbOf(swatch) });
}

function numbered(wanted: number): BrickColor {
  return create(SWATCHES.find(([number]) => number === wanted));
}

function closestTo(rgb: Vector3): BrickColor {
  let closest: Swatch | undefined;
  let least = math.huge;
  for (const swatch of SWATCHES) {
    const distance = vector.dot(vector.abs(rgbOf(swatch).sub(rgb)), vector.one);
    if (distance < least) [closest, least] = [swatch, distance];
  }
  return create(closest);
}

function construct(first: unknown, green: unknown, blue: unknown): BrickColor {
  if (green !== undefined) return closestTo(vectorOrZero(first, green, blue));
  if (first === undefined) return numbered(MEDIUM_STONE_GREY);
  if (typeIs(first, "number")) return numbered(truncate(first));
  if (typeIs(first, "string")) return create(SWATCHES.find(([, name]) => name === first));
  const { R, G, B } = checkType("Color3", first, 1, "new");
  return closestTo(vector.create(R, G, B));
}

function palette(index: unknown): BrickColor {
  const position = truncate(checkNumber(index, 1, "palette"));
  return numbered(PALETTE[position] ?? fail(`palette index out of bounds (${position})`));
}

const random = (): BrickColor => palette(new Random().NextInteger(0, PALETTE.size() - 1));
const constant = (number: number) => () => numbered(number);

export const library = table.freeze({
  new: construct,
  New: construct,
  palette,
  random,
  Random: random,
  White: constant(1),
  Gray: constant(MEDIUM_STONE_GREY),
  DarkGray: constant(199),
  Black: constant(26),
  Red: constant(21),
  Yellow: constant(24),
  Green: constant(28),
  Blue: constant(23),
});
