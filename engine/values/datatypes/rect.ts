import { checkType, numberOrZero } from "./arguments";
import { defineDatatype } from "./define";

const rect = defineDatatype<Rect, { Min: Vector2; Max: Vector2 }>({
  name: "Rect",
  fields: ["Min", "Max"],
  getters: { Width: ({ Min, Max }) => Max.sub(Min).X, Height: ({ Min, Max }) => Max.sub(Min).Y },
  describe: ({ Min, Max }) => `${Min}, ${Max}`,
});

function spanning(corner: Vector2, opposite: Vector2): Rect {
  return rect.create({ Min: corner.Min(opposite), Max: corner.Max(opposite) });
}

function point(x: unknown, y: unknown): Vector2 {
  return new Vector2(numberOrZero(x), numberOrZero(y));
}

function corner(value: unknown, position: number): Vector2 {
  return checkType("Vector2", value ?? Vector2.zero, position, "new");
}

export const library = table.freeze({
  new: (first: unknown, second: unknown, maxX: unknown, maxY: unknown): Rect =>
    tonumber(first ?? 0) === undefined
      ? spanning(corner(first, 1), corner(second, 2))
      : spanning(point(first, second), point(maxX, maxY)),
});
