// The stages of an install: resolve, fetch, link, lock.
import { existsSync, readFileSync } from "node:fs";
import { writeAtomically } from "../support/atomic-write";
import { StudlessError } from "../support/errors";
import { decodeText, encodeLike } from "../support/text";
import { type Changes, compareWithLock, describeChanges } from "./changes";
import type { Installed, InstallOptions } from "./install";
import { installError } from "./install-errors";
import { linkPackages } from "./link/link";
import { placeNodes } from "./link/placement";
import { withProjectLock } from "./link/transaction";
import { lockfileIn, renderLockfile } from "./lockfile";
import type { ManifestText } from "./manifest/edit";
import { folderOf, type GraphNode } from "./model";
import { originalsOf } from "./originals";
import { withPatches } from "./patches/apply";
import { type InstallReporter, type Plan, planInstall } from "./plan";
import { openPackageProject, type PackageProject } from "./project";
import { inputsOf, writeReceipt } from "./receipt";

const MOST_ATTEMPTS = 3;

interface Attempt {
  /** As it is with `edits`. */
  project: PackageProject;
  edits: ManifestText[];
  /** What was on disk when the attempt began. */
  inputs: string;
}

function checkPlan(
  { locked }: Plan,
  changes: Changes,
  lockfile: string,
  options: InstallOptions,
): void {
  if (options.locked && !locked) throw installError("no-lockfile", lockfile);
  if (options.locked && Object.values(changes).flat().length > 0)
    throw installError("stale-lockfile", lockfile, describeChanges(changes));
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
  { project, edits, inputs }: Attempt,
  plan: Plan,
  options: InstallOptions,
): Promise<Installed> {
  const { production = false, leavesEdits, reporter } = options;
  const { graph, sources } = plan;
  const lockfile = lockfileIn(project.folder);
  const changes = compareWithLock(graph, plan.locked ?? [], project.folder);
  checkPlan(plan, changes, lockfile, options);

  const needed = [
    ...new Set(graph.roots.flatMap((root) => [...placeNodes(root, production).keys()])),
  ];
  const fetched = await sources.fetchAll(needed);
  const files = withPatches(project.patchFiles, graph, fetched, reporter.warn);
  const originals = await originalsOf(plan, fetched, files);
  warnOfWithdrawn(needed, reporter);

  const oldText = existsSync(lockfile) ? decodeText(readFileSync(lockfile), lockfile) : undefined;
  const newText = options.locked ? oldText : renderLockfile(graph, project.folder, oldText);
  const checkInputs = (): void => {
    if (inputsOf(project, production) !== inputs)
      throw installError("changed-meanwhile", project.folder);
  };
  const commit = (): void => {
    checkInputs();
    for (const { file, text } of edits) writeAtomically(file, encodeLike(readFileSync(file), text));
    if (newText !== undefined && newText !== oldText) writeAtomically(lockfile, newText);
    // A folder can change without any manifest changing.
    const packages = needed.some(({ source }) => source.kind === "path") ? null : needed.length;
    writeReceipt(project, { inputs: inputsOf(project, production), packages });
  };

  checkInputs();
  writeReceipt(project, { inputs, packages: null });
  let written = 0;
  // Each member is linked within the one before, so that a failure puts all of them back.
  const link = ([root, ...others]: GraphNode[]): void => {
    if (!root) return commit();
    const { added, removed } = linkPackages({
      folder: folderOf(root),
      root,
      files,
      originals,
      production,
      leavesEdits,
      warn: reporter.warn,
      commit: () => link(others),
    });
    written += added + removed;
  };
  link(graph.roots);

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

/** Reads the project anew, since another install or an editor may have changed it. */
async function attemptInstall(options: InstallOptions, attemptsLeft: number): Promise<Installed> {
  const { path, production = false } = options;
  const inputs = inputsOf(openPackageProject(path), production);
  const edits = (await options.edit?.()) ?? [];
  const project = openPackageProject(path, edits);
  const plan = await planInstall(project, options);
  try {
    return await carryOut({ project, edits, inputs }, plan, options);
  } catch (error) {
    const isOvertaken = error instanceof StudlessError && error.code === "changed-meanwhile";
    if (!isOvertaken || attemptsLeft === 1) throw error;
  } finally {
    plan.sources.close();
  }
  return attemptInstall(options, attemptsLeft - 1);
}

export function installGraph(folder: string, options: InstallOptions): Promise<Installed> {
  const onWait = (): void =>
    options.reporter.warn({ message: "Waiting for another install in this project to end" });
  return withProjectLock(folder, () => attemptInstall(options, MOST_ATTEMPTS), onWait);
}
