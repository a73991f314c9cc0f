import { setParent } from "../../tree/hierarchy";
import type { Node } from "../../tree/node";
import { assemblyOf } from "./assemblies";
import type { Link } from "./records";

/** The joints and constraints of a part that is in a world, oldest first. */
export function linksOf(node: Node): Link[] {
  return assemblyOf(node)
    ? table.clone(node.part!.links).sort((a, b) => a.node.serial! < b.node.serial!)
    : [];
}

/** Takes the welds and motors of these parts out of the world. Constraints stay. */
export function breakJoints(nodes: ReadonlyArray<Node>, isBroken?: (link: Link) => boolean): void {
  const broken: Link[] = [];
  for (const node of nodes) {
    for (const link of linksOf(node)) {
      if (
        link.isRigid &&
        link.node.class.name !== "RigidConstraint" &&
        (!isBroken || isBroken(link))
      )
        broken.push(link);
    }
  }
  for (const { node } of broken) setParent(node, undefined);
}
