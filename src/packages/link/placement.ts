import { type Edge, type GraphNode, type Realm, REALMS } from "../model";

/** What a package needs when it is a dependency: only the root's dev table counts. */
export function runtimeEdges(node: GraphNode): Edge[] {
  return node.edges.filter((edge) => edge.table !== "dev");
}

export function rootEdges(root: GraphNode, production: boolean): Edge[] {
  return production ? runtimeEdges(root) : root.edges;
}

/** Whether players must not get the package, whoever needs it. */
export function isServerOnly({ manifest }: GraphNode, root: GraphNode): boolean {
  return (
    manifest.realm === "server" && !root.manifest.place.readableByPlayers?.includes(manifest.name)
  );
}

/**
 * The widest realm from which each package is reached, and in which it may lie. The root is among
 * them only if one of its dependencies needs it in turn, and is then installed like any other.
 */
export function placeNodes(root: GraphNode, production: boolean): Map<GraphNode, Realm> {
  const placed = new Map<GraphNode, Realm>();
  const queues: Record<Realm, Edge[]> = { shared: [], server: [], dev: [] };
  for (const edge of rootEdges(root, production)) queues[edge.table].push(edge);
  for (const realm of REALMS) {
    for (const edge of queues[realm]) {
      const { target } = edge;
      if (realm === "shared" && isServerOnly(target, root)) queues.server.push(edge);
      else if (!placed.has(target)) {
        placed.set(target, realm);
        queues[realm].push(...runtimeEdges(target));
      }
    }
  }
  return placed;
}
