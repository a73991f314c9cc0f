// Questions about a resolved graph, for `tree`, `why` and `outdated`.
import { highestVersion, latestVersion } from "./best-version";
import type { CandidateSource, Edge, Graph, GraphNode } from "./model";
import { describeDependency } from "./resolver/explain";
import { compareVersions } from "./versions";

interface Branch {
  label: string;
  node: GraphNode;
}

/** Draws a tree. A package whose branches were drawn already is marked, which also ends cycles. */
function draw(root: Branch, branchesOf: (node: GraphNode) => Branch[], depth: number): string {
  const drawn = new Set<GraphNode>();
  const lines = ({ label, node }: Branch, levelsLeft: number): string[] => {
    const branches = levelsLeft > 0 ? branchesOf(node) : [];
    if (drawn.has(node) && branches.length > 0) return [`${label} (*)`];
    if (branches.length > 0) drawn.add(node);
    const below = branches.flatMap((branch, index) => {
      const [first, rest] = index === branches.length - 1 ? ["└── ", "    "] : ["├── ", "│   "];
      return lines(branch, levelsLeft - 1).map((line, row) => (row === 0 ? first : rest) + line);
    });
    return [label, ...below];
  };
  return `${lines(root, depth).join("\n")}\n`;
}

function notes({ table, target }: Edge): string {
  const { source, yanked, deprecated } = target;
  const marks = [
    table !== "shared" && table,
    source.kind === "path" && "path",
    source.kind === "git" && `git ${source.commit.slice(0, 8)}`,
    yanked && "yanked",
    deprecated !== undefined && "deprecated",
  ].filter(Boolean);
  return marks.length > 0 ? ` (${marks.join(", ")})` : "";
}

export function drawTree({ roots }: Graph, depth = Infinity): string {
  const below = ({ edges }: GraphNode): Branch[] =>
    edges.map((edge) => ({
      label: `${edge.alias}: ${edge.target.id}${notes(edge)}`,
      node: edge.target,
    }));
  return roots.map((node) => draw({ label: node.id, node }, below, depth)).join("\n");
}

/** The packages that a name, an id, a name without its scope, or an alias may mean. */
export function findNodes({ nodes }: Graph, query: string): GraphNode[] {
  const aliased = nodes.flatMap(({ edges }) =>
    edges.filter(({ alias }) => alias === query).map(({ target }) => target),
  );
  return nodes.filter((node) => {
    const { name } = node.manifest;
    return (
      [node.id, name, name.split("/")[1]].includes(query.toLowerCase()) || aliased.includes(node)
    );
  });
}

/** Draws who needs a package, up to the roots. */
export function drawDependents({ nodes }: Graph, node: GraphNode): string {
  const above = (needed: GraphNode): Branch[] =>
    nodes.flatMap((dependent) =>
      dependent.edges
        .filter(({ target }) => target === needed)
        .map((edge) => ({
          label: `${dependent.id} requires ${edge.alias} = ${describeDependency(edge.dependency)}${notes(edge)}`,
          node: dependent,
        })),
    );
  return draw({ label: node.id, node }, above, Infinity);
}

export interface Outdated {
  dependent: string;
  alias: string;
  name: string;
  current: string;
  isYanked: boolean;
  /** The highest that the manifest allows, and the highest of all. Neither is ever a yanked one. */
  wanted: string | null;
  latest: string | null;
}

/** The roots' own registry dependencies that are yanked, or of which there is a newer version. */
export async function findOutdated({ roots }: Graph, source: CandidateSource): Promise<Outdated[]> {
  const check = async (
    root: GraphNode,
    { alias, dependency, target }: Edge,
  ): Promise<Outdated[]> => {
    if (dependency.kind !== "registry" || target.source.kind !== "registry") return [];
    const { name, version: current } = target.manifest;
    const versions = (await source.versionsOf(name)) ?? [];
    const isYanked = versions.some(
      ({ manifest, yanked }) => yanked && manifest.version === current,
    );
    const wanted = highestVersion(versions, dependency.requirement)?.version ?? null;
    const latest = latestVersion(versions, dependency.requirement) ?? null;
    const isBehind = latest !== null && compareVersions(latest, current) > 0;
    const dependent = root.manifest.name;
    return isYanked || isBehind
      ? [{ dependent, alias, name, current, isYanked, wanted, latest }]
      : [];
  };
  return (
    await Promise.all(roots.flatMap((root) => root.edges.map((edge) => check(root, edge))))
  ).flat();
}
