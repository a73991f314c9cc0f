// From a project and its lockfile to the graph that should be installed.
import type { ErrorText } from "../support/errors";
import { givenToken } from "./credentials";
import { type LockedPackage, parseLockedSource, readLockfile } from "./lockfile";
import { type GitDependency, type Graph, idOf, type Requirement } from "./model";
import type { PackageProject } from "./project";
import { resolveGraph } from "./resolver/resolve";
import { Sources } from "./sources/sources";

/** Packages whose locked versions are let go: all, or those of a name and perhaps a range. */
export type Unlock = "all" | { name: string; requirement?: Requirement }[];

export interface InstallReporter {
  warn(warning: ErrorText): void;
  progress?(done: number, total: number): void;
}

export interface PlanOptions {
  offline?: boolean | undefined;
  update?: Unlock | undefined;
  reporter: InstallReporter;
}

export interface Plan {
  graph: Graph;
  sources: Sources;
  /** What the lockfile had, if there is one. */
  locked: LockedPackage[] | undefined;
}

function isUnlocked({ name, version }: LockedPackage, update: Unlock = []): boolean {
  return (
    update === "all" ||
    update.some((each) => each.name === name && (each.requirement?.matches(version) ?? true))
  );
}

function pinnedCommit(
  kept: LockedPackage[],
  folder: string,
  wanted: GitDependency,
): string | undefined {
  for (const { source: text } of kept) {
    const source = text === undefined ? undefined : parseLockedSource(text, folder);
    if (source?.kind !== "git" || source.url !== wanted.url) continue;
    const [pinned, asked] = [source.reference, wanted.reference];
    if (pinned?.kind === asked?.kind && pinned?.name === asked?.name) return source.commit;
  }
  return undefined;
}

/** The caller must close the plan's sources. */
export async function planInstall(project: PackageProject, options: PlanOptions): Promise<Plan> {
  const { folder, members, overrides, registry } = project;
  for (const message of project.warnings) options.reporter.warn({ message });
  const locked = readLockfile(folder);
  const kept = (locked ?? []).filter((each) => !isUnlocked(each, options.update));
  // A published version never changes, so its checksum holds through an update too.
  const checksums = new Map(locked?.map((each) => [idOf(each), each.checksum]));
  const sources = new Sources({
    registry,
    members,
    offline: options.offline === true,
    token: givenToken(),
    pinnedCommit: (wanted) => pinnedCommit(kept, folder, wanted),
    warn: options.reporter.warn,
    progress: options.reporter.progress,
  });

  try {
    const graph = await resolveGraph({
      roots: members,
      source: sources,
      overrides,
      lockedVersions: (name) =>
        kept.filter((each) => each.name === name && !each.source).map(({ version }) => version),
      stored: (name, version) =>
        sources.stored(name, version, checksums.get(idOf({ name, version }))),
    });
    for (const node of graph.nodes) {
      if (node.source.kind === "registry") node.checksum = checksums.get(node.id) ?? node.checksum;
    }
    return { graph, sources, locked };
  } catch (error) {
    sources.close();
    throw error;
  }
}
