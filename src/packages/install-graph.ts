// The stages of an install: resolve, fetch, link, lock.
import { existsSync, readFileSync } from "node:fs";
import { writeAtomically } from "../support/atomic-write";
import { decodeText, encodeLike } from "../support/text";
import { type Changes, compareWithLock } from "./changes";
import { folderOf, type Installed, type InstallOptions } from "./install";
import { installError } from "./install-errors";
import { linkPackages } from "./link/link";
import { placeNodes } from "./link/placement";
import { withProjectLock } from "./link/transaction";
import { lockfileIn, renderLockfile } from "./lockfile";
import type { GraphNode } from "./model";
import { type InstallReporter, type Plan, planInstall } from "./plan";
import type { PackageProject } from "./project";
import { dropReceipt, writeReceipt } from "./receipt";

function checkPlan(
  { locked }: Plan,
  changes: Changes,
  lockfile: string,
  options: InstallOptions,
): void {
  if (options.locked && !locked) throw installError("no-lockfile", lockfile);
  if (options.locked && Object.values(changes).flat().length > 0)
    throw installError("stale-lockfile", lockfile, changes);
  const names = (locked ?? []).map(({ name }) => name);
  for (const { name } of Array.isArray(options.update) && locked ? options.update : []) {
    if (!names.includes(name)) throw installError("not-in-graph", name, names);
  }
}

function warnOfWithdrawn(nodes: GraphNode[], { warn }: InstallReporter): void {
  for (const { id, manifest, yanked, deprecated } of nodes) {
    if (yanked)
      warn({
        message: `\`${id}\` has been yanked`,
        hint: `Run \`studless update ${manifest.name}\``,
      });
    if (deprecated !== undefined)
      warn({ message: `\`${id}\` is deprecated: ${deprecated.replace(/\p{Cc}/gu, " ")}` });
  }
}

async function carryOut(
  project: PackageProject,
  plan: Plan,
  options: InstallOptions,
): Promise<Installed> {
  const { production = false, manifestOverride, reporter } = options;
  const { graph, sources } = plan;
  const lockfile = lockfileIn(project.folder);
  const changes = compareWithLock(graph, plan.locked ?? [], project.folder);
  checkPlan(plan, changes, lockfile, options);

  const needed = [
    ...new Set(graph.roots.flatMap((root) => [...placeNodes(root, production).keys()])),
  ];
  const files = await sources.fetchAll(needed);
  warnOfWithdrawn(needed, reporter);

  const oldText = existsSync(lockfile) ? decodeText(readFileSync(lockfile), lockfile) : undefined;
  const newText = options.locked ? oldText : renderLockfile(graph, project.folder, oldText);
  const commit = (): void => {
    if (manifestOverride) {
      const { file, text } = manifestOverride;
      writeAtomically(file, encodeLike(readFileSync(file), text));
    }
    if (newText !== undefined && newText !== oldText) writeAtomically(lockfile, newText);
  };

  dropReceipt(project);
  let written = 0;
  // Each member is linked within the one before, so that a failure puts all of them back.
  const link = ([root, ...others]: GraphNode[]): void => {
    if (!root) return commit();
    const { added, removed } = linkPackages({
      folder: folderOf(root),
      root,
      files,
      production,
      warn: (message) => reporter.warn({ message }),
      commit: () => link(others),
    });
    written += added + removed;
  };
  link(graph.roots);
  // A folder can change without any manifest changing.
  if (needed.every(({ source }) => source.kind !== "path"))
    writeReceipt(project, production, needed.length);

  const isDependency = (id: string): boolean =>
    !graph.roots.some(({ manifest }) => id.startsWith(`${manifest.name}@`));
  const { added, removed, altered } = changes;
  return {
    packages: needed.length,
    changes: {
      added: added.filter(isDependency),
      removed: removed.filter(isDependency),
      altered: altered.filter(isDependency),
    },
    wasCurrent: written === 0 && newText === oldText,
  };
}

export function installGraph(project: PackageProject, options: InstallOptions): Promise<Installed> {
  const install = async (): Promise<Installed> => {
    const plan = await planInstall(project, options);
    return carryOut(project, plan, options).finally(() => plan.sources.close());
  };
  const onWait = (): void =>
    options.reporter.warn({ message: "Waiting for another install in this project to end" });
  return withProjectLock(project.folder, install, onWait);
}
