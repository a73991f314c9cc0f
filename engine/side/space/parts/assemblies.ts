// Keeps every part's assembly up to date, as late as it can.
import { importModule, thisSide } from "../../../host";
import { Stage } from "../../../kernel/frames";
import { watchChanges } from "../../tree/changes";
import { descendantsOf, type Node } from "../../tree/node";
import { findService } from "../../tree/place";
import { ownValues, readProperty } from "../../tree/values";
import { addFrameWork } from "../../tree/work";
import { follow, worldOf } from "../follow";
import { type Pose, poseOf, ZERO } from "../poses";
import { currentFrame, spinOf, storeMotion, velocityAt } from "./frames";
import { type Group, groupsAround, hostOf, isAnchored, offsetFromHost } from "./grouping";
import { referenceOf, updateLinks } from "./links";
import {
  type Assembly,
  markStale,
  otherEnd,
  type Part,
  partOf,
  unsettle,
  unsettled,
} from "./records";
import { isSolid } from "./solids";

/** A hidden property of a part: the Player whose client simulates its assembly. */
export const OWNER = "Simulator";

/** Hears of each part that has a new assembly, or has left its world. */
export const settleObservers: Array<(part: Part, old: Assembly | undefined) => void> = [];

let hasPlaceJoints = false;

/** Makes the joints that a part had before this side knew of it. */
function introduce(part: Part): void {
  if (!part.isNew) return;
  part.isNew = undefined;
  if (part.node.origin) {
    importModule<typeof import("../world/neighbours")>("side/space/world/neighbours").pullLinks(
      part,
    );
  } else if (part.node.placeId !== undefined && !hasPlaceJoints) {
    hasPlaceJoints = true;
    for (const service of ["Workspace", "JointsService"].mapFiltered(findService)) {
      descendantsOf(service);
    }
  }
}

/** A part that is a root from now on keeps the place and speed that it had. */
function release(part: Part): void {
  if (!part.offset) return;
  const { node, assembly } = part;
  const frame = currentFrame(part);
  const isMoving = !assembly!.isAnchored;
  storeMotion(
    node,
    "Velocity",
    isMoving ? velocityAt(assembly!, poseOf(frame).position) : ZERO,
    true,
  );
  storeMotion(node, "RotVelocity", isMoving ? spinOf(assembly!) : ZERO, true);
  storeMotion(node, "CFrame", frame, true);
}

function ownerAmong(parts: Part[]): Node | undefined {
  for (const { node } of parts) {
    const owner = referenceOf(node, OWNER);
    if (owner?.parent) return owner;
  }
  return undefined;
}

function admit(part: Part, assembly: Assembly | undefined, offset: Pose | undefined): void {
  const old = part.assembly;
  // The scene that it leaves must hear too.
  markStale(part);
  part.world = assembly?.world;
  part.assembly = assembly;
  part.offset = offset;
  part.rootFrame = undefined;
  part.isUnsettled = undefined;
  markStale(part);
  for (const observer of settleObservers) observer(part, old);
}

function assemble({ parts, offsets }: Group): void {
  const root = parts[0];
  const world = worldOf(root.node);
  const owner = isAnchored(root) ? undefined : ownerAmong(parts);
  const assembly = world && {
    root,
    parts,
    world,
    isAnchored: isAnchored(root),
    owner,
    isMoved: false,
    isPushed: false,
    hasSlid: false,
    isParked: false,
  };
  for (const part of parts) admit(part, assembly, offsets.get(part));
}

/** Whether it only adds itself to an assembly. Welding a model part by part would otherwise be quadratic. */
function isLoneAddition(part: Part): boolean {
  if (thisSide.kind === "client" || part.offset) return false;
  introduce(part);
  return !part.node.keepsUpright && !referenceOf(part.node, OWNER) && hostOf(part) !== undefined;
}

function addLone(part: Part): void {
  const host = otherEnd(part.links[0], part)!;
  const assembly = host.assembly!;
  admit(part, assembly, offsetFromHost(part, host));
  assembly.parts.push(part);
  assembly.weight = assembly.radius = undefined;
  markStale(assembly.root);
}

let isSettling = false;

export function settle(): void {
  if (unsettled.size() === 0 || isSettling) return;
  isSettling = true;
  const groups: Group[] = [];
  const reached = new Set<Part>();
  const reach = (part: Part) => {
    reached.add(part);
    introduce(part);
  };
  const additions: Part[] = [];
  for (const part of unsettled) {
    if (reached.has(part)) continue;
    if (isLoneAddition(part)) additions.push(part);
    else for (const group of groupsAround(part, reach)) groups.push(group);
  }
  unsettled.clear();
  // The old assemblies say where the new roots are, so none is replaced until all have been asked.
  for (const { parts } of groups) release(parts[0]);
  groups.forEach(assemble);
  for (const part of additions) if (!reached.has(part)) addLone(part);
  isSettling = false;
}

/** The part's record, if it has one or needs one to tell where it is. */
export function settledPart(node: Node): Part | undefined {
  const part = node.part ?? (node.origin && isSolid(node) ? partOf(node) : undefined);
  if (part && unsettled.size() > 0) settle();
  return part;
}

/** Nothing outside a world. */
export function assemblyOf(node: Node): Assembly | undefined {
  if (!isSolid(node)) return undefined;
  const part = partOf(node);
  settle();
  return part.assembly;
}

export function frameOf(node: Node): CFrame {
  const part = settledPart(node);
  return part ? currentFrame(part) : readProperty(node, "CFrame");
}

export function positionOf(node: Node): Vector3 {
  return frameOf(node).Position;
}

/** Whether a client keeps a record of every part of the server's, and not only of those it meets. */
export const tracking = { isOfAll: false };

function partMoved(node: Node): void {
  const world = worldOf(node);
  if (node.part) {
    if (world === node.part.world && !node.part.isUnsettled) return;
    unsettle(node.part);
    updateLinks(node.part.links);
  } else if (world?.scene !== undefined && isSolid(node)) {
    const isFoundByServer = node.origin && worldOf(node.origin) === world.origin;
    if (!isFoundByServer || tracking.isOfAll) partOf(node);
  }
}

follow("BasePart", {
  moved: partMoved,
  of: ["Anchored", "Massless", "RootPriority", "Size", OWNER],
  changed: (node, name) => {
    if (node.part || (node.origin && name === "Size")) unsettle(partOf(node));
  },
});

watchChanges({
  copy: (original, copy) => {
    if (!original.class.lineage.has("BasePart")) return;
    if (settledPart(original)?.offset) ownValues(copy).set("CFrame", frameOf(original));
    copy.values?.delete(OWNER);
  },
});

// What a joint has moved must reach clients, though no script looks.
addFrameWork({ stage: Stage.Simulation, isActive: () => unsettled.size() > 0, run: settle });
