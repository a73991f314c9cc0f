// Which parts each joint, constraint and body mover is between.
import { storeMotion, writes } from "./frames";
import { nodeBehind } from "../../tree/handle";
import { isA, type Node } from "../../tree/node";
import { findService } from "../../tree/place";
import { readProperty } from "../../tree/values";
import { containerAt, follow, worldOf } from "../follow";
import { join, ORIGIN, type Pose, poseOf } from "../poses";
import { type Link, type Part, partOf, unsettle } from "./records";

export const LINK_CLASSES = [
  "JointInstance",
  "WeldConstraint",
  "NoCollisionConstraint",
  "Constraint",
  "BodyMover",
];

/** The rigid kinds. A part that is joined to several anchored ones goes with the lowest. */
export const RANKS: Record<string, number | undefined> = {
  Weld: 0,
  ManualWeld: 0,
  Snap: 0,
  Glue: 0,
  ManualGlue: 0,
  RigidConstraint: 1,
  WeldConstraint: 1,
  Motor: 2,
  Motor6D: 3,
};

const TIES = new Set(
  ["BallSocket", "Cylindrical", "Hinge", "Prismatic", "Rod", "Rope", "Spring", "Universal"].map(
    (kind) => `${kind}Constraint`,
  ),
);

/** A hidden property of a WeldConstraint: where Part1 was from Part0 when it took hold. */
export const WELD_OFFSET = "WeldOffset";

/** Hears of each change to a link that is not rigid. */
export const linkObservers: Array<(link: Link) => void> = [];

/** The part that an attachment is on, through any bones. */
export function holderOf({ parent }: Node): Node | undefined {
  return parent && isA(parent, "Attachment") ? holderOf(parent) : parent;
}

/** From its part. */
export function attachmentPose(attachment: Node): Pose {
  const { parent } = attachment;
  const own = poseOf(readProperty(attachment, "CFrame"));
  return parent && isA(parent, "Attachment") ? join(attachmentPose(parent), own) : own;
}

export function referenceOf(node: Node, name: string): Node | undefined {
  return nodeBehind(node.values?.get(name));
}

/** Where a constraint meets its first or second part. */
export function endPose({ node }: Link, index: 0 | 1): Pose {
  const attachment = referenceOf(node, `Attachment${index}`);
  return attachment ? attachmentPose(attachment) : ORIGIN;
}

function endOf(node: Node, index: number): Node | undefined {
  if (isA(node, "BodyMover")) return index === 0 ? node.parent : undefined;
  if (!isA(node, "Constraint")) return referenceOf(node, `Part${index}`);
  const attachment = referenceOf(node, `Attachment${index}`);
  return attachment && holderOf(attachment);
}

function worldOfLink(node: Node): Node | undefined {
  const container = containerAt(node.parent);
  if (container?.class.name !== "JointsService") return container;
  return isA(node, "JointInstance") ? findService("Workspace") : undefined;
}

function remove(links: Link[], link: Link): void {
  links.remove(links.indexOf(link));
}

function setEnd(link: Link, key: "first" | "second", node: Node | undefined): void {
  const part = node && isA(node, "BasePart") ? partOf(node) : undefined;
  if (part === link[key]) return;
  if (link[key]) remove(link[key].links, link);
  part?.links.push(link);
  link[key] = part;
}

function setAttachments(link: Link, isInWorld: boolean): void {
  for (const attachment of link.attachments ?? []) remove(attachment.users!, link);
  const names = isInWorld ? ["Attachment0", "Attachment1"] : [];
  link.attachments = names.mapFiltered((name) => referenceOf(link.node, name));
  for (const attachment of link.attachments) (attachment.users ??= []).push(link);
}

export function isEnabled({ node }: Link): boolean {
  return node.values?.get("Enabled") !== false;
}

/** Whether it is a constraint that binds its two parts, as a hinge does and a mover does not. */
export function isTie(link: Link): boolean {
  return TIES.has(link.node.class.name) && isEnabled(link);
}

export function holds(link: Link, part: Part | undefined): part is Part {
  return part !== undefined && worldOf(part.node) === link.world;
}

export function forgetOffset(weld: Node): void {
  if (weld.values?.has(WELD_OFFSET)) storeMotion(weld, WELD_OFFSET, undefined, true);
}

/** Hears of two parts that a rigid joint no longer holds together. */
export const breakObservers: Array<(first: Part, second: Part) => void> = [];

export function updateLink(node: Node): void {
  const world = worldOfLink(node);
  const first = world && endOf(node, 0);
  const second = world && endOf(node, 1);
  // A client leaves the server's joints alone until one of their parts matters to it.
  if (!node.link && (!world || (node.origin && !first?.part && !second?.part))) return;
  const link = (node.link ??= { node, version: 0 });
  const { first: oldFirst, second: oldSecond, isRigid: wasRigid } = link;
  link.version++;
  link.world = world;
  setEnd(link, "first", first);
  setEnd(link, "second", second);
  if (isA(node, "Constraint")) setAttachments(link, world !== undefined);
  if (RANKS[node.class.name] === undefined) {
    for (const observer of linkObservers) observer(link);
    return;
  }

  const isBetweenTwo = first !== second && holds(link, link.first) && holds(link, link.second);
  link.isRigid = isBetweenTwo && isEnabled(link);
  if (link.isRigid) {
    // Grouping reaches the other through it. A lone part may then join without that.
    if (link.first!.links.size() > 1 || link.second!.links.size() === 1) unsettle(link.second);
    if (link.first!.links.size() === 1 || link.second!.links.size() > 1) unsettle(link.first);
  }
  if (!wasRigid || (link.isRigid && oldFirst === link.first && oldSecond === link.second)) return;
  link.isUsed = false;
  unsettle(oldFirst);
  unsettle(oldSecond);
  forgetOffset(node);
  for (const observer of breakObservers) observer(oldFirst!, oldSecond!);
}

export function updateLinks(links: Link[] | undefined): void {
  if (links?.[0]) for (const { node } of table.clone(links)) updateLink(node);
}

function linkChanged(node: Node, name: string): void {
  if (name !== "Name" && (name !== WELD_OFFSET || !writes.isOwn)) updateLink(node);
}

for (const name of LINK_CLASSES) follow(name, { moved: updateLink, changed: linkChanged });

const updateUsers = ({ users }: Node) => updateLinks(users);
follow("Attachment", { moved: updateUsers, changed: updateUsers });
