// What constraints tie to something of a player's is simulated with it, as the limbs of a ragdoll are.
// Were it left to the server, each side would take the other's part for one that cannot be moved.
import { OWNER } from "../parts/assemblies";
import { isTie, referenceOf } from "../parts/links";
import type { Assembly, Link } from "../parts/records";
import type { Node } from "../../tree/node";
import { CHOSEN_OWNER, mechanismOf, setOwner } from "./ownership";

/** The roots that have a player only through a constraint. */
let lent: Node[] = [];

function ownOwnerOf({ owner, parts }: Assembly, borrowed: Set<Node>): Node | undefined {
  const isOwn = parts.some(({ node }) => node.values?.has(OWNER) && !borrowed.has(node));
  return isOwn ? owner : undefined;
}

function isFree({ parts }: Assembly): boolean {
  return !parts.some(({ node }) => node.keepsUpright || node.values?.has(CHOSEN_OWNER));
}

/** On the server, when a constraint or one of its assemblies has changed. */
export function spreadOwnership(links: Link[]): void {
  const borrowed = new Set(lent);
  const owners = new Map<Node, Node>();
  const seen = new Set<Assembly>();
  const roots: Node[] = [];
  for (const link of links) {
    for (const start of [link.first?.assembly, link.second?.assembly].filterUndefined()) {
      const owner = start.owner && isTie(link) && !seen.has(start) && ownOwnerOf(start, borrowed);
      if (!owner) continue;
      for (const assembly of mechanismOf(start)) {
        seen.add(assembly);
        if (ownOwnerOf(assembly, borrowed) || !isFree(assembly)) continue;
        owners.set(assembly.root.node, owner);
        roots.push(assembly.root.node);
      }
    }
  }
  for (const node of [...lent, ...roots]) {
    const isChosen = node.values?.has(CHOSEN_OWNER);
    if (!isChosen && referenceOf(node, OWNER) !== owners.get(node))
      setOwner(node, owners.get(node));
  }
  lent = roots;
}
