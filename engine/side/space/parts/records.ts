// What space keeps about parts and what joins them. Properties are the truth, and all this is derived
// from them when it is next needed. A part gets a record only once something depends on where it is.
import type { Node } from "../../tree/node";
import type { Pose } from "../poses";

declare module "../../tree/node" {
  interface Node {
    part?: Part;
    link?: Link;
    /** Of an Attachment: the constraints that name it. */
    users?: Link[];
    /** Orders parts and joints by age, alike on every side. */
    serial?: number;
    /** Of a world, once it has been queried or simulated: the id of its scene in the native VM. */
    scene?: number;
  }
}

export interface Part {
  readonly node: Node;
  readonly links: Link[];
  world?: Node;
  assembly?: Assembly;
  /** From the root of its assembly. The stored CFrame of a part that has one is out of date. */
  offset?: Pose;
  /** Its CFrame, as derived from the root's `rootFrame`. */
  frame?: CFrame;
  rootFrame?: CFrame;
  isNew?: boolean;
  isUnsettled?: boolean;
  isStale?: boolean;
}

/** A joint, constraint or body mover that is in a world. */
export interface Link {
  readonly node: Node;
  first?: Part;
  second?: Part;
  attachments?: Node[];
  world?: Node;
  /** It makes one assembly of its parts. */
  isRigid?: boolean;
  /** It is rigid, and not one too many, as between two anchored parts or in a ring. */
  isUsed?: boolean;
  /** Goes up with each change to it. */
  version: number;
}

/** It is replaced when its parts or their offsets change, unless a lone part only joins it. */
export interface Assembly {
  readonly root: Part;
  readonly parts: Part[];
  readonly world: Node;
  readonly isAnchored: boolean;
  /** The player whose client simulates it. */
  readonly owner: Node | undefined;
  /** Its scene has yet to hear where it is, or how fast. */
  isMoved: boolean;
  isPushed: boolean;
  /** It came to its place by physics on another side, and not by a script. */
  hasSlid: boolean;
  /** Its scene need not hear of its moves for now. */
  isParked: boolean;
}

/** Parts whose assemblies must be worked out again. */
export const unsettled: Part[] = [];

/** What the scenes have yet to hear of. */
export const staleParts: Part[] = [];
export const movedAssemblies: Assembly[] = [];

export function unsettle(part: Part | undefined): void {
  if (!part || part.isUnsettled) return;
  part.isUnsettled = true;
  unsettled.push(part);
}

export function markStale(part: Part): void {
  if (part.isStale || part.world?.scene === undefined) return;
  part.isStale = true;
  staleParts.push(part);
}

function awaitsNews(assembly: Assembly): boolean {
  if (assembly.isParked || assembly.world.scene === undefined) return false;
  if (!assembly.isMoved && !assembly.isPushed) movedAssemblies.push(assembly);
  return true;
}

export function markMoved(assembly: Assembly, hasSlid: boolean): void {
  assembly.hasSlid = hasSlid;
  if (awaitsNews(assembly)) assembly.isMoved = true;
}

export function markPushed(assembly: Assembly): void {
  if (awaitsNews(assembly)) assembly.isPushed = true;
}

export function partOf(node: Node): Part {
  if (node.part) return node.part;
  const part = (node.part = { node, links: [], isNew: true });
  unsettle(part);
  return part;
}

export function otherEnd({ first, second }: Link, part: Part): Part | undefined {
  return first === part ? second : first;
}

export function isCurrent(assembly: Assembly): boolean {
  return assembly.root.assembly === assembly;
}

let made = 0;

/** What a client makes is newer than anything of the server's. */
export function giveSerial(node: Node): void {
  node.serial = node.origin?.serial ?? ++made + (node.class.side.kind === "client" ? 2 ** 40 : 0);
}
