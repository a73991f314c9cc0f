// What a character's legs find.
import { readCFrame } from "../../../values/datatypes/cframe-value";
import type { VectorLibrary } from "../../../values/datatypes/vector-library";
import { isA } from "../../tree/node";
import { readProperty } from "../../tree/values";
import { currentFrame } from "../parts/frames";
import { carryTo } from "../parts/moves";
import type { Assembly } from "../parts/records";
import { Shape, sizeOf } from "../parts/solids";
import { areSound, UP } from "../poses";
import { canCollide } from "../world/filters";
import { collide, groupOf } from "../world/groups";
import { native } from "../world/native";
import {
  boxAt,
  castRay,
  type Filter,
  type Hit,
  isWay,
  overlapping,
  Volume,
} from "../world/queries";
import { flush, partById } from "../world/scene";
import { isStateEnabled, States } from "./states";
import type { Walker } from "./walkers";

declare const vector: VectorLibrary;

export const SOLE = 0.1;
/** The legs begin this far inside the root part, so that they still find a floor that it lies on. */
const HIP_DEPTH = 0.2;
const DEEPEST_SUNK = 5;

function solidTo({ root }: Walker, assembly: Assembly): Filter {
  const group = groupOf(root!);
  return (part) =>
    part.part!.assembly !== assembly && canCollide(part) && collide(group, groupOf(part));
}

/** Its `distance` is from the middle of the root part. A client has every part that is this near. */
export function findFloor(
  walker: Walker,
  assembly: Assembly,
  frame: CFrame,
  reach: number,
): Hit | undefined {
  const [position, x, y, z] = readCFrame(frame);
  const size = sizeOf(walker.root!);
  const hips = math.max(size.Y / 2 - HIP_DEPTH, 0);
  const by = UP.mul(SOLE / 2 + hips - reach);
  if (!areSound(position, x, y, z) || !isWay(by)) return undefined;
  // Narrower than the torso, so that a wall which stops that is never taken for a step.
  const sole = vector.create(size.X * 0.8, SOLE, size.Z * 0.8);
  const isSolid = solidTo(walker, assembly);
  flush();
  // prettier-ignore
  const [id, distance, normal, point] = native.castShape(
    assembly.root.sentTo!, Shape.Block, sole, position.sub(UP.mul(hips)), x, y, z, by, assembly.root.id!,
    (met) => isSolid(partById(met).node),
  );
  const flattest = math.cos(math.rad(readProperty(walker.humanoid, "MaxSlopeAngle")));
  if (id === undefined || normal.Y < flattest - 1e-4) return undefined;
  return { part: partById(id).node, distance: hips + distance + SOLE / 2, normal, point };
}

export function isAtTruss(
  walker: Walker,
  assembly: Assembly,
  feet: Vector3,
  direction: Vector3,
): boolean {
  if (!isStateEnabled(walker.humanoid, States.Climbing)) return false;
  const hit = castRay(
    assembly.world,
    feet.add(UP.mul(0.2)),
    direction.mul(1.5),
    solidTo(walker, assembly),
  );
  return hit !== undefined && isA(hit.part, "TrussPart");
}

/** Scripts often put a character in the middle of a pad. It comes up on top, and is not squeezed out below. */
export function riseIfSunk(walker: Walker, assembly: Assembly): void {
  const root = walker.root!;
  const frame = currentFrame(root.part!);
  if (rawequal(frame, walker.placedAt)) return;
  walker.placedAt = frame;
  const { world } = assembly;
  const point = boxAt(frame.Position, vector.one.mul(SOLE));
  const around = overlapping(world, point, 0, Volume.Exact, solidTo(walker, assembly));
  const sunkIn = around.filter(({ part }) => part!.assembly!.isAnchored);
  if (sunkIn.isEmpty()) return;
  const above = UP.mul(DEEPEST_SUNK);
  const top = castRay(world, frame.Position.add(above), above.mul(-1.1), (part) =>
    sunkIn.includes(part),
  );
  if (!top) return;
  // This is no script's move, and so the walk goes on.
  const { goal } = walker;
  carryTo(root, frame.add(UP.mul(DEEPEST_SUNK - top.distance + sizeOf(root).Y / 2)));
  walker.goal = goal;
}
