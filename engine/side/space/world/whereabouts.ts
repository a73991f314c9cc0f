// On a server: where a client that has yet to hear of some changes still sees the parts concerned.
import type { VectorLibrary } from "../../../values/datatypes/vector-library";
import type { Batch, Change } from "../../net/history";
import { descendantsOf, type Node } from "../../tree/node";
import { worldOf } from "../follow";
import { radiusOf } from "../parts/frames";
import { isSolid } from "../parts/solids";
import { ZERO } from "../poses";

declare const vector: VectorLibrary;

/** All that lies within `radius` of a line. */
export interface Region {
  from: Vector3;
  by: Vector3;
  radius: number;
}

interface Digest {
  /** How many of the batch's changes have been read. An open batch grows. */
  read: number;
  /** Roots that have moved, each with a ball around where its assembly was. */
  roots: Node[];
  centres: Vector3[];
  radii: number[];
  /** Parts that have changed in some other way, and may have been anywhere. */
  others: Node[];
}

const digests = new WeakMap<Batch, Digest>();

function addSolids(node: Node, into: Node[]): void {
  for (const each of descendantsOf(node, [node])) if (isSolid(each)) into.push(each);
}

function addEnds({ link }: Node, into: Node[]): void {
  if (link?.first) into.push(link.first.node);
  if (link?.second) into.push(link.second.node);
}

function note(digest: Digest, change: Change): void {
  if (change.kind === "move") {
    if (change.before && !worldOf(change.node)) addSolids(change.node, digest.others);
  } else if (change.kind === "property") {
    const { node, name, old } = change;
    const assembly = node.part?.assembly;
    if (!assembly) addEnds(node, digest.others);
    else if (name === "Size" || name === "Shape") digest.others.push(node);
    else if (name === "CFrame") {
      digest.roots.push(node);
      digest.centres.push((old as CFrame | undefined)?.Position ?? ZERO);
      digest.radii.push(radiusOf(assembly));
    }
  }
}

function digestOf(batch: Batch): Digest {
  let digest = digests.get(batch);
  if (!digest)
    digests.set(batch, (digest = { read: 0, roots: [], centres: [], radii: [], others: [] }));
  while (digest.read < batch.changes.size()) note(digest, batch.changes[digest.read++]);
  return digest;
}

/** Calls `found` with each part that may have been in the region before the batch. */
export function findFormer(
  batch: Batch,
  { from, by, radius }: Region,
  found: (part: Node) => void,
): void {
  const { roots, centres, radii, others } = digestOf(batch);
  const perLength = by.div(math.max(vector.dot(by, by), 1e-12));
  for (const index of $range(0, roots.size() - 1)) {
    const offset = centres[index].sub(from);
    const aside = offset.sub(by.mul(math.clamp(vector.dot(offset, perLength), 0, 1)));
    if (vector.magnitude(aside) <= radius + radii[index]) found(roots[index]);
  }
  for (const part of others) found(part);
}
