// Finds a way for an agent from one point to another.
import { allPresent } from "../world/present";
import type { Node } from "../../tree/node";
import { readProperty } from "../../tree/values";
import { isInRange, level, poseOf, UP } from "../poses";
import { native } from "../world/native";
import { boxAt, castRay, castSolid, type Hit, overlapping, Volume } from "../world/queries";
import { findClimbs } from "./climbs";
import { findJumps, ON_MESH } from "./jumps";
import { type Agent, endsOf, type Mesh, meshAround, STEP } from "./meshes";

/** A point on the ground. */
export interface Corner {
  position: Vector3;
  /** Set if it is reached by a link: Jump, Climb, or the label of a PathfindingLink. */
  link?: string;
}

/** How far beyond the two ends each search in turn looks. */
const MARGINS = [24, 96, 384];
const LONGEST = 3000;
const PROBE_SPACING = 1.5;
const DEEPEST_GROUND = 30;

export function groundBelow(
  world: Node,
  point: Vector3,
  agent: Agent,
  depth = DEEPEST_GROUND,
): Vector3 | undefined {
  return castRay(world, point.add(UP.mul(STEP)), UP.mul(-STEP - depth), agent.isSolid)?.point;
}

/** The first thing that an agent on level ground would walk into. */
export function obstacleBetween(
  world: Node,
  from: Vector3,
  to: Vector3,
  agent: Agent,
): Hit | undefined {
  const by = to.sub(from);
  const size = new Vector3(2 * agent.radius - 0.2, math.max(agent.height - STEP, 0.1), 0.1);
  const body = boxAt(from.add(UP.mul(STEP + size.Y / 2)), size);
  if (level(by).Magnitude < 1e-3) return undefined;
  body.pose = poseOf(CFrame.lookAlong(body.pose.position, level(by)));
  const [part] = overlapping(world, body, -0.01, Volume.Exact, agent.isSolid);
  return part
    ? { part, distance: 0, normal: UP, point: from }
    : castSolid(world, body, by, agent.isSolid);
}

/** Most routes are a straight line over level ground, which needs no mesh. */
function straightRoute(
  world: Node,
  from: Vector3,
  to: Vector3,
  agent: Agent,
): Corner[] | undefined {
  const start = groundBelow(world, from, agent);
  const goal = groundBelow(world, to, agent);
  if (!start || !goal || next(agent.costs)[0] !== undefined || math.abs(goal.Y - start.Y) > STEP)
    return undefined;
  if (obstacleBetween(world, start, goal, agent)) return undefined;
  const count = math.ceil(goal.sub(start).Magnitude / PROBE_SPACING);
  for (const step of $range(1, count - 1)) {
    if (!groundBelow(world, start.Lerp(goal, step / count), agent, STEP / 2)) return undefined;
  }
  return [{ position: start }, { position: goal }];
}

function addLinks(world: Node, mesh: Mesh, agent: Agent): void {
  const [ends, costs, labels] = [
    new Array<Vector3>(),
    new Array<number>(),
    new Map<Vector3, string>(),
  ];
  const add = (from: Vector3, to: Vector3, cost: number, label = "Jump") => {
    const price = cost * math.max(agent.costs[label] ?? 1, 1e-3);
    if (!(price < math.huge)) return;
    ends.push(from, to);
    // The navigation library would break a tie by chance.
    costs.push(price + costs.size() * 1e-4);
    labels.set(to, label);
  };
  if (agent.canJump) findJumps(world, mesh, agent, add);
  if (agent.canClimb) findClimbs(mesh, agent, add);
  for (const link of allPresent("PathfindingLink")) {
    const [from, to] = endsOf(link).mapFiltered((point) => groundOn(mesh, point, agent));
    if (!to) continue;
    add(from, to, to.sub(from).Magnitude, readProperty(link, "Label"));
    if (readProperty<boolean>(link, "IsBidirectional"))
      add(to, from, to.sub(from).Magnitude, readProperty(link, "Label"));
  }
  mesh.links = labels;
  native.linkMesh(mesh.id, ends, costs);
}

function groundOn(mesh: Mesh, point: Vector3, agent: Agent): Vector3 | undefined {
  return (
    native.groundNear(mesh.id, point, ON_MESH) ??
    native.groundNear(mesh.id, point, new Vector3(agent.radius + 1, STEP + 1, 6))
  );
}

function labelAt({ links }: Mesh, position: Vector3): string {
  for (const [to, label] of links!)
    if (label !== "Jump" && to.sub(position).Magnitude < 0.5) return label;
  return "Jump";
}

/** To the first of `goals` that it can reach. */
export function findRoute(
  world: Node,
  from: Vector3,
  goals: Vector3[],
  agent: Agent,
): Corner[] | undefined {
  if (!isInRange(from) || !goals.every((goal) => goal.sub(from).Magnitude <= LONGEST))
    return undefined;
  const straight = straightRoute(world, from, goals[0], agent);
  if (straight) return straight;
  for (const margin of MARGINS) {
    const mesh = meshAround(world, from, goals[0], margin, agent);
    const onMesh = (point: Vector3) =>
      groundOn(mesh!, groundBelow(world, point, agent) ?? point, agent);
    const start = mesh && onMesh(from);
    const reachable = start ? goals.mapFiltered(onMesh) : [];
    if (!mesh || reachable.isEmpty()) return undefined;
    if (!mesh.links) addLinks(world, mesh, agent);
    for (const goal of reachable) {
      const [corners, areLinked] = native.findPath(mesh.id, start!, goal, mesh.costs);
      if (corners)
        return corners.map((position, at) => ({
          position,
          link: areLinked[at] ? labelAt(mesh, position) : undefined,
        }));
    }
  }
  return undefined;
}
