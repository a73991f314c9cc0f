// On a client: takes in the server's parts that its own bodies could hit, or its listeners hear of.
import type { VectorLibrary } from "../../../values/datatypes/vector-library";
import type { Node } from "../../tree/node";
import { rootPose, velocityOf } from "../parts/frames";
import { type Assembly, isCurrent } from "../parts/records";
import { sizeOf } from "../parts/solids";
import { isSound, limited, ZERO } from "../poses";
import { FASTEST, isSimulated, isWatched, listening } from "../world/describe";
import { pull, pullFrom, serverScenes } from "../world/neighbours";
import { boxAt, searchFor, Volume } from "../world/queries";
import { stirredAssemblies } from "./touches";

declare const vector: VectorLibrary;

declare module "../parts/records" {
  interface Assembly {
    radius?: number;
  }
}

/** Covers a character's legs, and what a body gains in speed within a frame. */
const LOOK_AHEAD = 2;

function radiusOf({ parts }: Assembly): number {
  let radius = 0;
  for (const { node, offset } of parts) {
    const corner = vector.magnitude(sizeOf(node)) / 2;
    radius = math.max(radius, vector.magnitude(offset?.position ?? ZERO) + corner);
  }
  return radius;
}

function pullAround(world: Node, assembly: Assembly): void {
  const pose = rootPose(assembly);
  if (!isSound(pose)) return;
  const travel = vector.abs(limited(velocityOf(assembly), FASTEST)).div(60);
  const reach = travel.add(vector.one.mul((assembly.radius ??= radiusOf(assembly)) + LOOK_AHEAD));
  pullFrom(world, searchFor(boxAt(pose.position, reach.mul(2)), 0, Volume.WorldBox));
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
  const { count, loose } = scenes.revision;
  for (const assembly of bodies) {
    if (count !== seenRevision || assembly.isAwake) pullAround(world, assembly);
  }
  seenRevision = count;
  if (!listening.hasBegun) return;

  for (const assembly of stirredAssemblies()) if (listens(assembly)) pullAround(world, assembly);
  // Any loose part of the server's may come to touch one that listens here.
  if (loose === seenLoose) return;
  const late = scenes.looseAssemblies().filter(({ root }) => !pull(root.node));
  if (late.isEmpty()) seenLoose = loose;
}
