// Tells the native VM what has changed in each world, just before it is asked anything.
import { thisSide } from "../../../host";
import { nextSpaceId } from "../../../values/space-ids";
import { childrenOf, isA, type Node } from "../../tree/node";
import { findService } from "../../tree/place";
import { follow } from "../follow";
import { settle } from "../parts/assemblies";
import {
  type Assembly,
  isCurrent,
  markStale,
  movedAssemblies,
  type Part,
  partOf,
  staleParts,
  unsettle,
  unsettled,
} from "../parts/records";
import { isSolid } from "../parts/solids";
import { describeBody, describePart, sendMotion } from "./describe";
import { GROUPS } from "./groups";
import { native } from "./native";

declare module "../parts/records" {
  interface Part {
    /** Its id in the scene `sentTo`. A body has that of its root. */
    id?: number;
    sentTo?: number;
    isBody?: boolean;
  }
}

const DESCRIBING = [
  "Shape",
  "CanCollide",
  "CanTouch",
  "CollisionGroup",
  "Material",
  "CustomPhysicalProperties",
];

/** By id, with false for one that is free. Id 0 is the ground, to which movers are joined. */
const parts: Array<Part | false> = [false];
const freeIds: number[] = [];

export const sceneObservers: {
  /** Its body has been described or placed anew. */
  sent?: (assembly: Assembly, hasMoved: boolean) => void;
  removed?: (part: Part) => void;
  /** A query is about to be made. */
  queried?: () => void;
} = {};

/** These go up whenever a scene of this side changes, and when it gains a loose assembly. */
export const revision = { count: 0, loose: 0 };

let loose: Assembly[] = [];
let lastLooseCount = 0;

export function looseAssemblies(): ReadonlyArray<Assembly> {
  loose = loose.filter(isCurrent);
  lastLooseCount = loose.size();
  return loose;
}

function addLoose(assembly: Assembly): void {
  revision.loose++;
  if (loose.push(assembly) > 2 * lastLooseCount + 64) looseAssemblies();
}

export function partById(id: number): Part {
  return parts[id] as Part;
}

function withdraw(part: Part, emptied: Array<() => void>): void {
  const { id, sentTo, isBody } = part;
  const stays = sentTo === part.world?.scene;
  if (id === undefined || (stays && (!isBody || !part.offset))) return;
  part.isBody = false;
  if (isBody) emptied.push(() => native.removeBody(sentTo!, id));
  if (stays) return;
  native.removePart(sentTo!, id);
  part.id = part.sentTo = undefined;
  emptied.push(() => freeIds.push(id));
  parts[id] = false;
  sceneObservers.removed?.(part);
}

function sendParts(): void {
  const emptied: Array<() => void> = [];
  const bodies: Assembly[] = [];
  const seen = new Set<Assembly>();
  for (const part of staleParts) {
    part.isStale = undefined;
    withdraw(part, emptied);
    const { assembly } = part;
    if (assembly?.world.scene === undefined) continue;
    part.sentTo = assembly.world.scene;
    parts[(part.id ??= freeIds.pop() ?? parts.size())] = part;
    if (!seen.has(assembly)) bodies.push(assembly);
    seen.add(assembly);
  }
  const areNew = bodies.map(({ kind }) => kind === undefined);
  bodies.forEach(describeBody);
  // Terrain is only something to join to.
  for (const part of staleParts)
    if (part.id !== undefined && isSolid(part.node)) describePart(part);
  staleParts.clear();
  bodies.forEach((assembly, index) => {
    assembly.root.isBody = true;
    if (areNew[index]) sendMotion(assembly, true, true);
    if (areNew[index] && !assembly.isAnchored) addLoose(assembly);
    sceneObservers.sent?.(assembly, areNew[index]);
  });
  for (const finish of emptied) finish();
}

export function flush(): void {
  if (unsettled.size() > 0) settle();
  if (staleParts.size() + movedAssemblies.size() === 0) return;
  revision.count++;
  if (staleParts.size() > 0) sendParts();
  for (const assembly of movedAssemblies) {
    const { isMoved, isPushed } = assembly;
    assembly.isMoved = assembly.isPushed = false;
    if (!isCurrent(assembly)) continue;
    sendMotion(assembly, isMoved, isPushed);
    sceneObservers.sent?.(assembly, isMoved);
  }
  movedAssemblies.clear();
}

/** Gives a record to each part below a node. */
export function enrol(parent: Node): void {
  if (!parent.children && !parent.unloaded) return;
  for (const node of childrenOf(parent)) {
    if (isSolid(node)) unsettle(partOf(node));
    if (!isA(node, "WorldRoot")) enrol(node);
  }
}

/** The id of a world's scene, which is made if it has none. Call `flush` before using it. */
export function sceneOf(world: Node): number {
  if (world.scene !== undefined) return world.scene;
  const scene = (world.scene = nextSpaceId());
  thisSide.onEnd.push(() => native.dropScene(scene));
  const joints = findService("JointsService");
  if (joints && !world.origin) childrenOf(joints);
  // A client opens its Workspace before anything runs there.
  if (!world.origin || world.class.name !== "Workspace") enrol(world);
  return scene;
}

/** For a change that bears on how a part collides or touches. */
export function redescribe({ part }: Node): void {
  if (!part) return;
  if (part.assembly) part.assembly.weight = undefined;
  markStale(part);
}

follow("BasePart", { of: DESCRIBING, changed: redescribe });

follow("Workspace", {
  of: [GROUPS],
  changed: () => {
    for (const part of parts) if (part) markStale(part);
  },
});
