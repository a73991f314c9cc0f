// The instances of a rare class that are in a world, found without walking it.
import { replicaOf } from "../../net/replicas";
import type { Node } from "../../tree/node";
import { getService } from "../../tree/place";
import { worldOf } from "../follow";

/** By class, oldest first. A client lists only its own. */
const listed = new Map<string, Node[]>();

/** Call it when such an instance is made, and when it moves. */
export function notePresence(node: Node): void {
  const nodes = listed.get(node.class.name) ?? [];
  listed.set(node.class.name, nodes);
  const index = nodes.indexOf(node);
  const isPresent = worldOf(node) !== undefined && !node.origin;
  if (isPresent && index < 0) nodes.push(node);
  else if (!isPresent && index >= 0) nodes.remove(index);
}

export function allPresent(className: string): Node[] {
  const server = getService("Workspace")!.origin?.class.side;
  const servers =
    server
      ?.importModule<typeof import("./present")>("side/space/world/present")
      .allPresent(className) ?? [];
  return [
    ...servers.mapFiltered(replicaOf).filter((node) => worldOf(node) !== undefined),
    ...(listed.get(className) ?? []),
  ];
}
