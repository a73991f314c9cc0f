// On a client: what moves far from the bodies that it simulates is left out of its scene meanwhile.
// Otherwise each player would pay for every step of every other.
import { currentFrame as frameNow, FRAMES_PER_SECOND } from "../../../kernel/clock";
import type { VectorLibrary } from "../../../values/datatypes/vector-library";
import { radiusOf, rootPosition, velocityOf } from "../parts/frames";
import { type Assembly, isCurrent, markMoved, markPushed, type Part } from "../parts/records";
import { isSimulated, listening, sendNowhere } from "../world/describe";
import { revision } from "../world/scene";

declare const vector: VectorLibrary;

declare module "../parts/records" {
  interface Assembly {
    isCandidate?: boolean;
  }
}

/** The gaps at which an assembly comes back, and leaves. The first covers a character's legs. */
const NEAR = 4;
const FAR = 6;

/** With more, measuring the gaps would cost more than it saves. */
const MOST_BODIES = 8;

interface Parked {
  assembly: Assembly;
  position: Vector3;
  reach: number;
  movedIn: number;
}

const parked: Parked[] = [];
const candidates: Assembly[] = [];
let lastQuery = -math.huge;

export function noteMove(assembly: Assembly): void {
  if (assembly.isCandidate || isSimulated(assembly)) return;
  assembly.isCandidate = true;
  candidates.push(assembly);
}

function bringBack(assembly: Assembly): void {
  assembly.isParked = false;
  markMoved(assembly, false);
  markPushed(assembly);
}

/** A query may look anywhere, and more are likely to follow. */
export function expectQueries(): void {
  lastQuery = frameNow();
  if (parked.isEmpty()) return;
  for (const { assembly } of parked) bringBack(assembly);
  parked.clear();
}

/** What an assembly may touch within a frame lies this near to its root. */
function reachOf(assembly: Assembly): number {
  return radiusOf(assembly) + vector.magnitude(velocityOf(assembly)) / FRAMES_PER_SECOND;
}

/** Of the bodies that this client simulates, in this frame. */
const centres: Vector3[] = [];
const reaches: number[] = [];

function isBeyond(distance: number, position: Vector3): boolean {
  for (const index of $range(0, centres.size() - 1)) {
    if (!(vector.magnitude(centres[index].sub(position)) > distance + reaches[index])) return false;
  }
  return true;
}

function isTied({ links }: Part): boolean {
  return links.some(({ isRigid }) => !isRigid);
}

function stays(entry: Parked): boolean {
  const position = rootPosition(entry.assembly);
  if (position !== entry.position) {
    entry.position = position;
    entry.movedIn = frameNow();
    revision.count++;
  }
  // What is still costs less in the scene than here.
  const isMoving = frameNow() - entry.movedIn < FRAMES_PER_SECOND;
  return isMoving && isCurrent(entry.assembly) && isBeyond(NEAR + entry.reach, position);
}

/** Call it before each step, when the scene is up to date. */
export function reviewParking(bodies: ReadonlyArray<Assembly>): void {
  const isAllowed =
    !listening.hasBegun &&
    bodies.size() <= MOST_BODIES &&
    frameNow() - lastQuery > FRAMES_PER_SECOND;
  centres.clear();
  if (isAllowed && parked.size() + candidates.size() > 0) {
    for (const body of bodies) reaches[centres.push(rootPosition(body)) - 1] = reachOf(body);
  }
  for (const index of $range(parked.size() - 1, 0, -1)) {
    if (!isAllowed || !stays(parked[index])) bringBack(parked.unorderedRemove(index)!.assembly);
  }
  for (const assembly of candidates) {
    assembly.isCandidate = false;
    if (!isAllowed || !isCurrent(assembly)) continue;
    const position = rootPosition(assembly);
    const reach = reachOf(assembly);
    if (!isBeyond(FAR + reach, position) || assembly.parts.some(isTied)) continue;
    assembly.isParked = true;
    parked.push({ assembly, position, reach, movedIn: frameNow() });
    sendNowhere(assembly);
  }
  candidates.clear();
}
