// The instances of a rare class that are in a world, found without walking it.
import { replicaOf } from "../../net/replicas";
import type { Node } from "../../tree/node";
import { getService } from "../../tree/place";
import { worldOf } from "../follow";

/** By class, each with its place in the order of arrival. A client lists only its own. */
const listed = new Map<string, { places: Map<Node, number>; inOrder?: Node[] }>();
let arrivals = 0;

/** Call it when such an instance is made, and when it moves. */
export function notePresence(node: Node): void {
  const entry = listed.get(node.class.name) ?? { places: new Map<Node, number>() };
  listed.set(node.class.name, entry);
  const isPresent = worldOf(node) !== undefined && !node.origin;
  if (isPresent === entry.places.has(node)) return;
  if (isPresent) entry.places.set(node, arrivals++);
  else entry.places.delete(node);
  entry.inOrder = undefined;
}

function ownPresent(className: string): Node[] {
  const entry = listed.get(className);
  return entry
    ? (entry.inOrder ??= [...entry.places].sort(([, a], [, b]) => a < b).map(([node]) => node))
    : [];
}

export function allPresent(className: string): Node[] {
  const server = getService("Workspace")!.origin?.class.side;
  const servers =
    server
      ?.importModule<typeof import("./present")>("side/space/world/present")
      .allPresent(className) ?? [];
  return [
    ...servers.mapFiltered(replicaOf).filter((node) => worldOf(node) !== undefined),
    ...ownPresent(className),
  ];
}
