// Roblox's rules for which joined parts form an assembly, which is its root, and where the rest lie.
import { fromAxisAngle } from "../../../values/datatypes/rotation";
import { isA, type Node } from "../../tree/node";
import { readProperty } from "../../tree/values";
import {
  isInRange,
  straight,
  join,
  ORIGIN,
  type Pose,
  poseOf,
  relative,
  toCFrame,
  without,
  ZERO,
} from "../poses";
import { currentFrame, storeMotion } from "./frames";
import { endPose, forgetOffset, RANKS, WELD_OFFSET } from "./links";
import { type Link, otherEnd, type Part } from "./records";
import { sizeOf } from "./solids";

export interface Group {
  /** The root comes first. */
  parts: Part[];
  offsets: Map<Part, Pose>;
}

const NO_OFFSETS = new Map<Part, Pose>();

/** These count as larger than they are, so that they stay the root. */
const IMPORTANCE: Record<string, number | undefined> = { HumanoidRootPart: 10, Torso: 5 };

export function isAnchored({ node }: Part): boolean {
  return node.values?.get("Anchored") === true || node.class.name === "Terrain";
}

function rankAsRoot(part: Part): number[] {
  const { node } = part;
  const { X, Y, Z } = sizeOf(node);
  const isSeat = isA(node, "Seat") || isA(node, "VehicleSeat");
  return [
    isAnchored(part) ? 1 : 0,
    readProperty<boolean>(node, "Massless") ? 0 : 1,
    readProperty(node, "RootPriority"),
    math.max(X * Y, X * Z, Y * Z) * (isSeat ? 20 : (IMPORTANCE[node.name] ?? 1)),
    node.serial!,
  ];
}

function chooseRoot(parts: Part[]): Part {
  const ranks = parts.map(rankAsRoot);
  let best = 0;
  ranks.forEach((rank, index) => {
    const differing = rank.findIndex((value, at) => value !== ranks[best][at]);
    if (differing >= 0 && rank[differing] > ranks[best][differing]) best = index;
  });
  return parts[best];
}

/** The turn that a motor adds between its C0 and C1. */
export function turnOf(joint: Node): Pose {
  if (!isA(joint, "Motor")) return ORIGIN;
  const angle = readProperty<number>(joint, "CurrentAngle");
  const pose = joint.values?.get("Transform") as CFrame | undefined;
  if (pose || angle === 0) return pose ? poseOf(pose) : ORIGIN;
  return { position: ZERO, rotation: fromAxisAngle(ORIGIN.rotation[2], angle) };
}

/** Where the second part is from the first. */
function spanOf(link: Link): Pose {
  const { node } = link;
  if (isA(node, "Constraint")) return without(endPose(link, 0), endPose(link, 1));
  if (isA(node, "JointInstance")) {
    const pivot = join(poseOf(readProperty(node, "C0")), turnOf(node));
    return without(pivot, poseOf(readProperty(node, "C1")));
  }
  const kept = node.values?.get(WELD_OFFSET) as CFrame | undefined;
  if (kept) return poseOf(kept);
  const span = relative(poseOf(currentFrame(link.first!)), poseOf(currentFrame(link.second!)));
  storeMotion(node, WELD_OFFSET, toCFrame(span), true);
  return span;
}

function isPreferred({ node: a }: Link, { node: b }: Link): boolean {
  const difference = RANKS[a.class.name]! - RANKS[b.class.name]!;
  return difference !== 0 ? difference < 0 : a.serial! > b.serial!;
}

/** Marks the joints that count: the best first, and none that closes a ring or joins two anchors. */
function chooseLinks(parts: Part[], links: Link[]): Part[][] {
  const sets = new Map<Part, { members: Part[]; isAnchored: boolean }>();
  for (const part of parts) sets.set(part, { members: [part], isAnchored: isAnchored(part) });
  for (const link of links.sort(isPreferred)) {
    let large = sets.get(link.first!)!;
    let small = sets.get(link.second!)!;
    link.isUsed = large !== small && !(large.isAnchored && small.isAnchored);
    if (!link.isUsed) continue;
    if (large.members.size() < small.members.size()) [large, small] = [small, large];
    large.isAnchored ||= small.isAnchored;
    for (const member of small.members) {
      large.members.push(member);
      sets.set(member, large);
    }
  }
  return parts.mapFiltered((part) => {
    const { members } = sets.get(part)!;
    return members[0] === part ? members : undefined;
  });
}

/** Where the link's other part is from the root, given where `from` is. */
function offsetAcross(link: Link, from: Part, base: Pose): Pose {
  const offset = link.first === from ? join(base, spanOf(link)) : without(base, spanOf(link));
  return isInRange(offset.position) ? straight(offset) : base;
}

/** The part that `part` hangs from, if that is all that holds it and it would not become the root. */
export function hostOf(part: Part): Part | undefined {
  const [link] = part.links;
  if (part.links.size() !== 1 || !link.isRigid || isAnchored(part)) return undefined;
  const host = otherEnd(link, part)!;
  const root = host.assembly?.root;
  return root && !host.isUnsettled && chooseRoot([root, part]) !== part ? host : undefined;
}

export function offsetFromHost(part: Part, host: Part): Pose {
  part.links[0].isUsed = true;
  return offsetAcross(part.links[0], host, host.offset ?? ORIGIN);
}

function layOut(members: Part[]): Group {
  const parts = [chooseRoot(members)];
  const offsets = new Map<Part, Pose>();
  for (const part of parts) {
    const base = offsets.get(part) ?? ORIGIN;
    for (const link of part.links) {
      const other = link.isUsed ? otherEnd(link, part) : undefined;
      if (!other || other === parts[0] || offsets.has(other)) continue;
      offsets.set(other, offsetAcross(link, part, base));
      parts.push(other);
    }
  }
  return { parts, offsets };
}

/** The assemblies among all that is joined to `start`. `reach` hears of each part before its joints. */
export function groupsAround(start: Part, reach: (part: Part) => void): Group[] {
  const parts = [start];
  reach(start);
  if (start.links.isEmpty()) return [{ parts, offsets: NO_OFFSETS }];
  const seen = new Set(parts);
  const links: Link[] = [];
  for (const part of parts) {
    if (part !== start) reach(part);
    for (const link of part.links) {
      if (!link.isRigid) continue;
      const other = otherEnd(link, part)!;
      link.isUsed = false;
      if (isAnchored(part) && isAnchored(other)) {
        // It takes hold anew, wherever they then are.
        forgetOffset(link.node);
        continue;
      }
      if (link.first === part) links.push(link);
      if (seen.has(other)) continue;
      seen.add(other);
      parts.push(other);
    }
  }
  return links.isEmpty() ? [{ parts, offsets: NO_OFFSETS }] : chooseLinks(parts, links).map(layOut);
}
