// Touched and TouchEnded. Each side finds them for itself, from where its parts are.
import { pack } from "../../../kernel/varargs";
import type { VectorLibrary } from "../../../values/datatypes/vector-library";
import { fireEvent } from "../../tree/events";
import { handleOf } from "../../tree/handle";
import { rootPosition } from "../parts/frames";
import { type Assembly, isCurrent, type Part } from "../parts/records";
import { isInRange, ZERO } from "../poses";
import { isSimulated, Kind, listening } from "../world/describe";
import { collide, groupOf } from "../world/groups";
import { native } from "../world/native";
import { partById } from "../world/scene";

declare const vector: VectorLibrary;

declare module "../parts/records" {
  interface Part {
    touches?: Part[];
  }
  interface Assembly {
    /** It awaits a look at what it touches: because it has moved, or only because a part changed. */
    stirring?: "moved" | "changed";
    lastPosition?: Vector3;
  }
}

/** Parts this near are in contact. The solver leaves resting ones a little apart. */
const MARGIN = 0.05;

type Touch = [event: "Touched" | "TouchEnded", first: Part, second: Part];

let stirred: Assembly[] = [];
let touches: Touch[] = [];

export function stir(assembly: Assembly, hasMoved: boolean): void {
  if (!listening.hasBegun) return;
  if (!assembly.stirring) stirred.push(assembly);
  if (hasMoved || !assembly.stirring) assembly.stirring = hasMoved ? "moved" : "changed";
}

export function stirredAssemblies(): ReadonlyArray<Assembly> {
  return stirred;
}

function separate(part: Part, other: Part): void {
  part.touches!.remove(part.touches!.indexOf(other));
  other.touches!.remove(other.touches!.indexOf(part));
  touches.push(["TouchEnded", part, other]);
}

export function endTouches(part: Part): void {
  while (part.touches?.[0]) separate(part, part.touches[0]);
}

/** A character is never quite still, so it touches what starts to listen under its feet. */
function isLively({ stirring, owner, kind }: Assembly): boolean {
  return stirring === "moved" || owner !== undefined || kind === Kind.Upright;
}

function travelOf(assembly: Assembly): Vector3 {
  const position = rootPosition(assembly);
  const travel = position.sub(assembly.lastPosition ?? position);
  assembly.lastPosition = position;
  return assembly.hasSlid && isInRange(travel) && vector.magnitude(travel) > 1e-4 ? travel : ZERO;
}

function look(assembly: Assembly): void {
  const { root, parts, world } = assembly;
  const travel = assembly.isAnchored ? ZERO : travelOf(assembly);
  const ids = native.touching(root.sentTo!, root.id!, MARGIN, travel);
  let found: Map<Part, Set<Part>> | undefined;
  const usesGroups = ids && world.values?.get("TouchesUseCollisionGroups") === true;
  for (const index of $range(0, ids ? ids.size() - 1 : -1, 2)) {
    const part = partById(ids![index]);
    const other = partById(ids![index + 1]);
    if (usesGroups && !collide(groupOf(part.node), groupOf(other.node))) continue;
    found ??= new Map();
    found.set(part, (found.get(part) ?? new Set<Part>()).add(other));
    if (part.touches?.includes(other)) continue;
    (part.touches ??= []).push(other);
    (other.touches ??= []).push(part);
    if (isLively(assembly) || isLively(other.assembly!)) touches.push(["Touched", part, other]);
  }
  for (const part of parts) {
    for (const index of $range(part.touches ? part.touches.size() - 1 : -1, 0, -1)) {
      const other = part.touches![index];
      if (!found?.get(part)?.has(other)) separate(part, other);
    }
  }
  // What flew through a part in this frame has left it by the next.
  if (found && travel !== ZERO && !isSimulated(assembly)) again.push(assembly);
}

const again: Assembly[] = [];

function tell(event: Touch[0], { node }: Part, other: Part): void {
  if (event === "Touched") node.onTouch?.(node, other.node);
  fireEvent(node, event, pack(handleOf(other.node)));
}

export function hasTouchWork(): boolean {
  return stirred.size() + touches.size() > 0;
}

/** The scene must be up to date. */
export function findTouches(): void {
  if (stirred.isEmpty()) return;
  const assemblies = stirred;
  stirred = [];
  for (const assembly of assemblies) if (isCurrent(assembly)) look(assembly);
  for (const assembly of assemblies) assembly.stirring = undefined;
  for (const assembly of again) stir(assembly, false);
  again.clear();
}

export function fireTouches(): void {
  if (touches.size() === 0) return;
  const due = touches;
  touches = [];
  for (const [event, first, second] of due) {
    // A handler may have removed either, as a coin's does.
    if (event === "Touched" && (first.node.isDestroyed || second.node.isDestroyed)) continue;
    tell(event, first, second);
    tell(event, second, first);
  }
}
