// Navigation meshes, each of a region around a route, kept until what stands there changes.
import { allPresent } from "../world/present";
import { getProperty } from "../../tree/views";
import { referenceOf } from "../parts/links";
import { thisSide } from "../../../host";
import { nextSpaceId } from "../../../values/space-ids";
import { childrenOf, isA, type Node } from "../../tree/node";
import { readProperty } from "../../tree/values";
import { frameOf } from "../parts/assemblies";
import { sizeOf } from "../parts/solids";
import { poseOf, reachOf } from "../poses";
import { canCollide } from "../world/filters";
import { native } from "../world/native";
import { boxAt, type Filter, overlapping, Volume } from "../world/queries";

export interface Agent {
  radius: number;
  height: number;
  canJump: boolean;
  /** It jumps from the very edge, as a player does. A path's follower jumps at its waypoint. */
  runsUp?: boolean;
  canClimb: boolean;
  /** By the name of a material, or the label of a modifier or link. */
  costs: Record<string, number | undefined>;
  /** Which parts it stands on and goes round. */
  isSolid: Filter;
}

export interface Mesh {
  id: number;
  /** Those of its areas, from 1 on. */
  costs: number[];
  standing: Node[];
  /** All that it was made from, to be compared. */
  inputs: defined[];
  /** The labels of its links, by where they lead. It has none until a path needs them. */
  links?: Map<Vector3, string>;
}

/** The tallest step that a character walks up. */
export const STEP = 1.9;

const FLATNESS = math.cos(math.rad(60));
const GRID = 32;
const MOST_CELLS = 400;
const MOST_AREAS = 127;
const MOST_HEIGHT = 8000;
const MOST_KEPT = 8;

let kept: Mesh[] = [];

export function modifierOf(part: Node): Node | undefined {
  return part.children || part.unloaded
    ? childrenOf(part).find((child) => isA(child, "PathfindingModifier"))
    : undefined;
}

/** Of a PathfindingLink. */
export function endsOf(link: Node): Vector3[] {
  const attachments = ["Attachment0", "Attachment1"].mapFiltered((name) => referenceOf(link, name));
  return attachments.map((attachment) => getProperty<Vector3>(attachment, "WorldPosition"));
}

function costOf(part: Node, { costs }: Agent): number {
  const modifier = modifierOf(part);
  const labelled = modifier && costs[readProperty<string>(modifier, "Label")];
  return (
    labelled ??
    (canCollide(part) ? costs[readProperty<EnumItem>(part, "Material").Name] : undefined) ??
    1
  );
}

/** The part of a region in which there is anything, on a grid so that near routes share a mesh. */
function boundsOf(
  parts: Node[],
  low: Vector3,
  high: Vector3,
  headroom: number,
): LuaTuple<[Vector3, Vector3]> {
  let [least, most] = [high, low];
  for (const part of parts) {
    const pose = poseOf(frameOf(part));
    const reach = reachOf(pose, sizeOf(part));
    least = least.Min(pose.position.sub(reach));
    most = most.Max(pose.position.add(reach).add(new Vector3(0, headroom, 0)));
  }
  return $tuple(least.Max(low).div(4).Floor().mul(4), most.Min(high).div(4).Ceil().mul(4));
}

export function meshAround(
  world: Node,
  from: Vector3,
  to: Vector3,
  margin: number,
  agent: Agent,
): Mesh | undefined {
  const low = from.Min(to).sub(Vector3.one.mul(margin)).div(GRID).Floor().mul(GRID);
  const high = from.Max(to).add(Vector3.one.mul(margin)).div(GRID).Ceil().mul(GRID);
  const near = overlapping(
    world,
    boxAt(low.add(high).div(2), high.sub(low)),
    0,
    Volume.WorldBox,
    () => true,
  );
  const [solids, zones, costs, inputs] = [
    [],
    [],
    [1],
    [
      low,
      high,
      agent.radius,
      agent.height,
      agent.canJump,
      agent.runsUp === true,
      agent.canClimb,
      agent.costs.Jump ?? 1,
      agent.costs.Climb ?? 1,
    ],
  ] as [number[], number[], number[], defined[]];
  const standing: Node[] = [];
  for (const part of near) {
    const isSolid = agent.isSolid(part);
    const cost = isSolid || modifierOf(part) ? math.max(costOf(part, agent), 1e-3) : 1;
    if (!isSolid && cost === 1) continue;
    if (cost < math.huge && !costs.includes(cost) && costs.size() < MOST_AREAS) costs.push(cost);
    (isSolid ? solids : zones).push(part.part!.id!, costs.indexOf(cost) + 1);
    if (isSolid) standing.push(part);
    inputs.push(frameOf(part), sizeOf(part), cost, isSolid);
  }
  for (const link of allPresent("PathfindingLink")) {
    const label = readProperty<string>(link, "Label");
    for (const point of endsOf(link)) inputs.push(point);
    inputs.push(label, agent.costs[label] ?? 1, readProperty<boolean>(link, "IsBidirectional"));
  }
  const known = kept.find(
    (mesh) =>
      mesh.inputs.size() === inputs.size() &&
      mesh.inputs.every((input, at) => input === inputs[at]),
  );
  if (known || standing.isEmpty()) return known;

  const [least, most] = boundsOf(standing, low, high, agent.height + 1);
  const { X, Y, Z } = most.sub(least);
  if (Y > MOST_HEIGHT) return undefined;
  const cell = math.max(
    0.5,
    2 ** math.ceil(math.log(math.sqrt(X * Z) / MOST_CELLS, 2)),
    math.max(X, Z) / 2 ** 14,
  );
  const mesh = { id: nextSpaceId(), costs, standing, inputs };
  if (
    !native.buildMesh(
      world.scene!,
      mesh.id,
      least,
      most,
      cell,
      solids,
      zones,
      agent.radius,
      agent.height,
      STEP,
      FLATNESS,
    )
  )
    return undefined;
  if (kept.push(mesh) > MOST_KEPT) native.dropMesh(kept.shift()!.id);
  return mesh;
}

thisSide.onEnd.push(() => {
  for (const { id } of kept) native.dropMesh(id);
  kept = [];
});
