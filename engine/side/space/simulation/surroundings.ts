// On a client: takes in the server's parts that its own bodies could hit, or its listeners hear of.
import type { VectorLibrary } from "../../../values/datatypes/vector-library";
import type { Node } from "../../tree/node";
import { radiusOf, rootPosition, velocityOf } from "../parts/frames";
import { type Assembly, isCurrent } from "../parts/records";
import { Shape } from "../parts/solids";
import { isInRange, limited, ORIGIN } from "../poses";
import { FASTEST, isSimulated, isWatched, listening } from "../world/describe";
import { native } from "../world/native";
import { pull, type Scenes, serverScenes } from "../world/neighbours";
import { Volume } from "../world/queries";
import { stirredAssemblies } from "./touches";

declare const vector: VectorLibrary;

/** Covers a character's legs, and what a body gains in speed within a frame. */
const LOOK_AHEAD = 2;

const [X, Y, Z] = ORIGIN.rotation;

function pullAround(scenes: Scenes, scene: number, assembly: Assembly): void {
  const position = rootPosition(assembly);
  if (!isInRange(position)) return;
  const travel = vector.abs(limited(velocityOf(assembly), FASTEST)).div(60);
  const size = travel.add(vector.one.mul(radiusOf(assembly) + LOOK_AHEAD)).mul(2);
  const servers = assembly.root.node.origin?.part;
  // Its own parts come with its joints.
  const own = servers?.sentTo === scene && servers.isBody ? servers.id! : 0;
  const ids = native.overlap(scene, Shape.Block, size, position, X, Y, Z, 0, Volume.WorldBox, own);
  if (ids) for (const id of ids) pull(scenes.partById(id).node);
}

let seenRevision = -1;
let seenLoose = -1;

function listens(assembly: Assembly): boolean {
  if (assembly.isAnchored || isSimulated(assembly) || !isCurrent(assembly)) return false;
  return assembly.parts.some(({ node }) => isWatched(node));
}

export function pullSurroundings(world: Node, bodies: ReadonlyArray<Assembly>): void {
  const scenes = serverScenes(world);
  if (!scenes) return;
  const scene = world.origin!.scene!;
  const { count, loose } = scenes.revision;
  for (const assembly of bodies) {
    if (count !== seenRevision || assembly.isAwake) pullAround(scenes, scene, assembly);
  }
  seenRevision = count;
  if (!listening.hasBegun) return;

  for (const assembly of stirredAssemblies())
    if (listens(assembly)) pullAround(scenes, scene, assembly);
  // Any loose part of the server's may come to touch one that listens here.
  if (loose === seenLoose) return;
  const late = scenes.looseAssemblies().filter(({ root }) => !pull(root.node));
  if (late.isEmpty()) seenLoose = loose;
}
