import { type LockedPackage, lockedSource } from "./lockfile";
import { type Graph, idOf } from "./model";

/** How a graph differs from a lockfile. Each entry is an id, `scope/name@version`. */
export interface Changes {
  added: string[];
  removed: string[];
  /** Those whose dependencies, path or commit are not the locked ones. */
  altered: string[];
}

function describeEdges(edges: (readonly [alias: string, id: string])[]): string {
  return [...new Set(edges.map((edge) => edge.join(" ")))].sort().join("\n");
}

export function compareWithLock(graph: Graph, locked: LockedPackage[], folder: string): Changes {
  const before = new Map(locked.map((each) => [idOf(each), each]));
  const after = new Set(graph.nodes.map(({ id }) => id));
  const altered = graph.nodes.filter((node) => {
    const old = before.get(node.id);
    if (!old) return false;
    const edges = describeEdges(node.edges.map(({ alias, target }) => [alias, target.id]));
    const hasMoved =
      !graph.roots.includes(node) && old.source !== lockedSource(node.source, folder);
    return hasMoved || edges !== describeEdges(old.dependencies);
  });
  return {
    added: [...after].filter((id) => !before.has(id)),
    removed: [...before.keys()].filter((id) => !after.has(id)),
    altered: altered.map(({ id }) => id),
  };
}

export function describeChanges({ added, removed, altered }: Changes): string[] {
  return [
    ...added.map((id) => `it lacks \`${id}\``),
    ...removed.map((id) => `\`${id}\` is no longer needed`),
    ...altered.map((id) => `the dependencies or the source of \`${id}\` have changed`),
  ];
}
