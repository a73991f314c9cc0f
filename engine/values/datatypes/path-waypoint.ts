import { checkString, checkVector } from "./arguments";
import { defineDatatype } from "./define";
import { checkEnumItem } from "./enum";
import { listVector } from "./numbers";
import type { VectorLibrary } from "./vector-library";

declare const vector: VectorLibrary;

const waypoint = defineDatatype<
  PathWaypoint,
  { Position: Vector3; Action: EnumItem; Label: string }
>({
  name: "PathWaypoint",
  fields: ["Position", "Action", "Label"],
  describe: ({ Position, Action, Label }) => `{${listVector(Position)}}, ${Action.Name}, ${Label}`,
});

export const library = table.freeze({
  new: (
    position: unknown = vector.zero,
    action: unknown = Enum.PathWaypointAction.Walk,
    label: unknown = "",
  ): PathWaypoint =>
    waypoint.create({
      Position: checkVector(position, 1, "new"),
      Action: checkEnumItem("PathWaypointAction", action),
      Label: checkString(label, 3, "new"),
    }),
});
