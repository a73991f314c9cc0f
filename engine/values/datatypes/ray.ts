import { checkVector } from "./arguments";
import { type Datatype, defineDatatype } from "./define";
import { listVector } from "./numbers";
import type { VectorLibrary } from "./vector-library";

declare const vector: VectorLibrary;

interface Data {
  Origin: Vector3;
  Direction: Vector3;
}

/** As in Roblox, this is the closest point only if the direction has unit length. */
function project({ Origin, Direction }: Data, point: Vector3): Vector3 {
  return Origin.add(Direction.mul(math.max(vector.dot(Direction, point.sub(Origin)), 0)));
}

const ray: Datatype<Ray, Data> = defineDatatype<Ray, Data>({
  name: "Ray",
  fields: ["Origin", "Direction"],
  getters: {
    Unit: ({ Origin, Direction }) => ray.create({ Origin, Direction: vector.normalize(Direction) }),
  },
  methods: {
    ClosestPoint: (data, point) => project(data, checkVector(point, 2, "ClosestPoint")),
    Distance: (data, value) => {
      const point = checkVector(value, 2, "Distance");
      return vector.magnitude(project(data, point).sub(point));
    },
  },
  aliases: { unit: "Unit" },
  describe: ({ Origin, Direction }) => `{${listVector(Origin)}}, {${listVector(Direction)}}`,
});

export const library = table.freeze({
  new: (origin: unknown, direction: unknown): Ray =>
    ray.create({
      Origin: checkVector(origin ?? vector.zero, 1, "new"),
      Direction: checkVector(direction ?? vector.zero, 2, "new"),
    }),
});
