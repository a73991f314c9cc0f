import { fail } from "../../kernel/errors";
import { checkNumber, checkVector } from "./arguments";
import { type Datatype, defineDatatype } from "./define";
import { listVector } from "./numbers";
import type { VectorLibrary } from "./vector-library";

declare const vector: VectorLibrary;

interface Data {
  min: Vector3;
  max: Vector3;
}

function centre({ min, max }: Data): CFrame {
  const { X, Y, Z } = min.add(max).div(2);
  return new CFrame(X, Y, Z);
}

const region3: Datatype<Region3, Data> = defineDatatype({
  name: "Region3",
  getters: { CFrame: centre, Size: ({ min, max }) => max.sub(min) },
  methods: {
    ExpandToGrid: ({ min, max }, resolution) => {
      const step = checkNumber(resolution, 2, "ExpandToGrid");
      if (step <= 0) fail("Resolution has to be a positive number");
      return region3.create({
        min: vector.floor(min.div(step)).mul(step),
        max: vector.ceil(max.div(step)).mul(step),
      });
    },
  },
  equals: (left, right) => left.min === right.min && left.max === right.max,
  describe: (region) => `${centre(region)}; ${listVector(region.max.sub(region.min))}`,
});

export const library = table.freeze({
  new: (min: unknown, max: unknown): Region3 =>
    region3.create({
      min: checkVector(min ?? vector.zero, 1, "new"),
      max: checkVector(max ?? vector.zero, 2, "new"),
    }),
});
