import { checkNumber } from "./arguments";
import { type Datatype, defineDatatype } from "./define";
import {
  addDimensions,
  describeDimension,
  type Dimension,
  dimension,
  negateDimension,
  udim,
} from "./udim";

interface Data {
  x: Dimension;
  y: Dimension;
}

function create(x: Dimension, y: Dimension): UDim2 {
  return udim2.create({ x, y });
}

function sum(sign: 1 | -1) {
  return (left: unknown, right: unknown) => {
    const a = udim2.match(left);
    const b = udim2.match(right);
    return a && b && create(addDimensions(a.x, b.x, sign), addDimensions(a.y, b.y, sign));
  };
}

function lerp(from: Dimension, to: Dimension, alpha: number): Dimension {
  return dimension(
    math.lerp(from.Scale, to.Scale, alpha),
    math.round(math.lerp(from.Offset, to.Offset, alpha)),
  );
}

function same(left: Dimension, right: Dimension): boolean {
  return left.Scale === right.Scale && left.Offset === right.Offset;
}

const udim2: Datatype<UDim2, Data> = defineDatatype({
  name: "UDim2",
  getters: { X: ({ x }) => udim.create(x), Y: ({ y }) => udim.create(y) },
  methods: {
    Lerp: ({ x, y }, goal, alpha) => {
      const to = udim2.check(goal, 2, "Lerp");
      const fraction = checkNumber(alpha, 3, "Lerp");
      return create(lerp(x, to.x, fraction), lerp(y, to.y, fraction));
    },
  },
  aliases: { Width: "X", Height: "Y", lerp: "Lerp" },
  operators: { __add: sum(1), __sub: sum(-1) },
  negate: ({ x, y }) => create(negateDimension(x), negateDimension(y)),
  equals: (left, right) => same(left.x, right.x) && same(left.y, right.y),
  describe: ({ x, y }) => `{${describeDimension(x)}}, {${describeDimension(y)}}`,
});

export const library = table.freeze({
  new: (first: unknown, second: unknown, yScale: unknown, yOffset: unknown): UDim2 => {
    const x = udim.match(first);
    if (x) return create(x, udim.check(second, 2, "new"));
    return create(dimension(first, second), dimension(yScale, yOffset));
  },
  fromScale: (x: unknown, y: unknown): UDim2 => create(dimension(x, 0), dimension(y, 0)),
  fromOffset: (x: unknown, y: unknown): UDim2 => create(dimension(0, x), dimension(0, y)),
});
