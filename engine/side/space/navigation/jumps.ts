// The ways off a mesh's edges: up a ledge, down a drop, over a gap or a fence.
import type { Node } from "../../tree/node";
import { level, UP } from "../poses";
import { native } from "../world/native";
import { boxAt, castRay, castSolid } from "../world/queries";
import { type Agent, type Mesh, STEP } from "./meshes";

/** A default character rises 6.4 studs, and its legs take it a little higher. */
const HIGHEST = 7;
const DEEPEST = 60;
const SPACING = 6;

/** Beyond the room that the agent leaves at either edge. */
const WIDTHS = [1.5, 3.5, 6];
const WIDTHS_WITH_RUN_UP = [1.5, 3.5, 5, 6.5, 7.9];

/** So that a short way round is better than a jump. */
const EFFORT = 6;

export const ON_MESH = new Vector3(0.75, 1.5, 1.5);

function isClear(world: Node, from: Vector3, to: Vector3, feet: number, agent: Agent): boolean {
  const size = new Vector3(1.4 * agent.radius, agent.height - 0.5, 1.4 * agent.radius);
  const start = from.add(UP.mul(size.Y / 2 + 0.25));
  const lift = UP.mul(feet - from.Y);
  return (
    !castSolid(world, boxAt(start, size), lift, agent.isSolid) &&
    !castSolid(world, boxAt(start.add(lift), size), level(to.sub(from)), agent.isSolid)
  );
}

/** The farther it goes, the less it can rise. */
function highestAcross(width: number, { runsUp }: Agent): number {
  return runsUp ? HIGHEST - 0.4 * math.max(width - 4, 0) ** 2 : HIGHEST - 1.2 * (width - WIDTHS[0]);
}

/** The nearest first. One beyond that counts if it is higher, as across a gap with ground below. */
function landingsFrom(
  world: Node,
  mesh: Mesh,
  from: Vector3,
  outward: Vector3,
  agent: Agent,
): Vector3[] {
  const landings: Vector3[] = [];
  let lowest = -math.huge;
  for (const width of agent.runsUp ? WIDTHS_WITH_RUN_UP : WIDTHS) {
    const above = from.add(outward.mul(2 * agent.radius + width)).add(UP.mul(HIGHEST));
    const hit = castRay(world, above, UP.mul(-HIGHEST - DEEPEST), agent.isSolid);
    const to = hit && native.groundNear(mesh.id, hit.point, ON_MESH);
    if (!to || to.Y < lowest || to.Y - from.Y > highestAcross(width, agent)) continue;
    const heights = [math.max(from.Y, to.Y) + 0.25, from.Y + HIGHEST - 1.5 - width / 2];
    if (!heights.some((feet) => feet > to.Y && isClear(world, from, to, feet, agent))) continue;
    landings.push(to);
    if (to.Y > from.Y - STEP) break;
    lowest = to.Y + STEP;
  }
  return landings;
}

/** Calls `add` for each jump, with its cost. */
export function findJumps(
  world: Node,
  mesh: Mesh,
  agent: Agent,
  add: (from: Vector3, to: Vector3, cost: number) => void,
): void {
  const corners = native.meshEdges(mesh.id) ?? [];
  for (const index of $range(0, corners.size() - 1, 2)) {
    const along = corners[index + 1].sub(corners[index]);
    const outward = along.Cross(UP).Unit;
    const count = math.ceil(along.Magnitude / SPACING);
    for (const step of $range(0.5, count)) {
      const from = corners[index].add(along.mul(step / count)).sub(outward.mul(0.05));
      for (const to of landingsFrom(world, mesh, from, outward, agent))
        add(from, to, to.sub(from).Magnitude + EFFORT);
    }
  }
}
