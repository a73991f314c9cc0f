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

/** The server packages that would otherwise follow a shared or a dev package into its folder. */
function serverOnlyNodes(root: GraphNode, edges: Edge[]): GraphNode[] {
  const reached = new Set(edges.map(({ target }) => target));
  for (const node of reached) for (const { target } of runtimeEdges(node)) reached.add(target);
  // To list one as a dev dependency is to say where it goes.
  const isListedAsDev = (node: GraphNode): boolean =>
    edges.some(({ table, target }) => table === "dev" && target === node);
  return [...reached].filter((node) => isServerOnly(node, root) && !isListedAsDev(node));
}

/**
 * The widest realm from which each package is reached, and in which it may lie. The root is among
 * them only if one of its dependencies needs it in turn, and is then installed like any other.
 */
export function placeNodes(root: GraphNode, production: boolean): Map<GraphNode, Realm> {
  const edges = rootEdges(root, production);
  const placed = new Map<GraphNode, Realm>();
  const queues: Record<Realm, GraphNode[]> = { shared: [], server: [], dev: [] };
  for (const { table, target } of edges) queues[table].push(target);
  queues.server.push(...serverOnlyNodes(root, edges));
  for (const realm of REALMS) {
    for (const node of queues[realm]) {
      if (realm === "shared" && isServerOnly(node, root)) queues.server.push(node);
      else if (!placed.has(node)) {
        placed.set(node, realm);
        queues[realm].push(...runtimeEdges(node).map(({ target }) => target));
      }
    }
  }
  return placed;
}
