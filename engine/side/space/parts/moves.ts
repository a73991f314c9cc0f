// What happens when a script moves a part or gives it a speed.
import { readCFrame } from "../../../values/datatypes/cframe-value";
import { announceChange } from "../../tree/events";
import { isA, type Node } from "../../tree/node";
import { readProperty, storeProperty, writeProperty } from "../../tree/values";
import { follow, worldOf } from "../follow";
import {
  isStraight,
  join,
  type Pose,
  poseOf,
  relative,
  straight,
  toCFrame,
  without,
} from "../poses";
import { frameOf, settledPart } from "./assemblies";
import { currentFrame, storeMotion, writes } from "./frames";
import { turnOf } from "./grouping";
import { WELD_OFFSET } from "./links";
import {
  type Assembly,
  type Link,
  markMoved,
  markPushed,
  type Part,
  partOf,
  unsettle,
} from "./records";
import { isSolid } from "./solids";

const ANNOUNCED = ["CFrame", "Position", "AssemblyCenterOfMass", "Orientation", "Rotation"];

/** Hears when a script has stored a root's CFrame, Velocity or RotVelocity. */
export const scriptedMoves: { observer?: (assembly: Assembly, name: string) => void } = {};

export function straightened(frame: CFrame): CFrame {
  const [, x, y, z] = readCFrame(frame);
  return isStraight(x, y, z) ? frame : toCFrame(straight(poseOf(frame)));
}

/** A part of the place may have joints that nothing has made yet. */
function partToMove(node: Node): Part | undefined {
  // It is still getting its first values.
  if (node.serial === undefined) return undefined;
  if (!node.part && node.placeId !== undefined && isSolid(node) && worldOf(node)) partOf(node);
  return settledPart(node);
}

export function announceMove(node: Node, before: CFrame | undefined, now: CFrame): void {
  if (before && before !== now) for (const name of ANNOUNCED) announceChange(node, name);
}

/** Stores how a root moves, and tells all that depends on it. */
export function drive(assembly: Assembly, name: string, value: unknown, isQuiet: boolean): void {
  storeMotion(assembly.root.node, name, value, isQuiet);
  if (name === "CFrame") markMoved(assembly, false);
  else markPushed(assembly);
  if (assembly.owner) scriptedMoves.observer?.(assembly, name);
}

/** Moves the part with all that is joined to it, and announces nothing. */
export function carryTo(node: Node, frame: CFrame): void {
  const part = partToMove(node);
  if (!part?.assembly) return storeMotion(node, "CFrame", frame, false);
  node.onPlaced?.();
  if (!part.offset) return drive(part.assembly, "CFrame", frame, false);
  part.rootFrame = toCFrame(straight(without(poseOf(frame), part.offset)));
  part.frame = frame;
  drive(part.assembly, "CFrame", part.rootFrame, true);
}

export function setFrame(node: Node, assigned: CFrame): void {
  const frame = straightened(assigned);
  if (!node.hasChangeSignals) return carryTo(node, frame);
  const before = frameOf(node);
  carryTo(node, frame);
  announceMove(node, before, frame);
}

/** Changes a joint so that it holds `moved` at `pose`, and its other part where that is. */
function stretch(link: Link, moved: Part, pose: Pose): void {
  const { node } = link;
  const [first, second] = [link.first!, link.second!].map((part) =>
    part === moved ? pose : poseOf(currentFrame(part)),
  );
  if (isA(node, "WeldConstraint")) {
    storeProperty(node, WELD_OFFSET, toCFrame(relative(first, second)), true);
  } else if (isA(node, "JointInstance") && moved === link.first) {
    const pivot = without(join(second, poseOf(readProperty(node, "C1"))), turnOf(node));
    writeProperty(node, "C0", toCFrame(relative(first, pivot)));
  } else if (isA(node, "JointInstance")) {
    const pivot = join(join(first, poseOf(readProperty(node, "C0"))), turnOf(node));
    writeProperty(node, "C1", toCFrame(relative(second, pivot)));
  }
}

/** As assigning Position does: the part moves, and what is joined to it stays. */
export function setFrameAlone(node: Node, assigned: CFrame): void {
  const part = partToMove(node);
  if (!part?.assembly || part.assembly.parts.size() === 1) return setFrame(node, assigned);
  const frame = straightened(assigned);
  const before = currentFrame(part);
  for (const link of part.links.filter(({ isRigid }) => isRigid))
    stretch(link, part, poseOf(frame));
  if (!part.offset) drive(part.assembly, "CFrame", frame, false);
  unsettle(part);
  announceMove(node, before, frame);
}

/** `name` is Velocity or RotVelocity. */
export function setSpeed(node: Node, name: string, value: Vector3): void {
  const assembly = partToMove(node)?.assembly;
  if (assembly) drive(assembly, name, value, assembly.root.node !== node);
  else storeMotion(node, name, value, false);
}

/** Whether this client simulates the part, so that what the server says of it is only an echo. */
export function isAhead({ part }: Node): boolean {
  return part?.assembly?.isOwnedHere === true && !part.offset;
}

declare module "../../tree/node" {
  interface Node {
    /** Of a part: the engine's own listener to a script's assigning its CFrame. */
    onPlaced?: () => void;
  }
}

declare module "./records" {
  interface Assembly {
    isOwnedHere?: boolean;
  }
}

follow("BasePart", {
  of: ["CFrame", "Velocity", "RotVelocity"],
  changed: (node, name, old) => {
    const assembly = !writes.isOwn && node.part?.assembly;
    if (!assembly) return;
    if (isAhead(node)) return storeMotion(node, name, old, true);
    if (assembly.root.node !== node) return;
    if (name === "CFrame") markMoved(assembly, true);
    else if (assembly.isAnchored) markPushed(assembly);
  },
});
