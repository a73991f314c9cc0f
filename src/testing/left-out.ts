// Files that are named like specs, and that no run would reach.
import { join, sep } from "node:path";
import { filesIn, readTextIfAny } from "../project/commands";
import { readLayout } from "../project/compile/layout";
import { isWithin, realPath } from "../project/compile/paths";
import { readTsConfig, type TsConfig } from "../project/compile/tsconfig";
import { darkluaBuilds } from "../project/darklua-builds";
import { isProjectName, PROJECT_SUFFIX } from "../project/locate";
import type { Workspace } from "../project/workspace";
import type { ErrorText } from "../support/errors";
import { namesIn } from "../support/find-file";
import { displayPath } from "../support/paths";
import { installedFileTest } from "../world/installed";
import type { Place } from "../world/place";
import { sourceFileOf } from "../world/typescript-sources";
import { testError } from "./errors";
import { runtimeNeededBy } from "../project/other-runtimes";
import { sourceEntriesOf, SPEC_FILE, specFilesIn } from "../project/spec-files";

/** The spec files outside the folders of the place, but for those of other projects and packages. */
function unmappedSpecs({ folder: root, faults }: Workspace, place: Place): string[] {
  const mapped = new Set<string | undefined>();
  for (const { folder, source } of place.nodes) mapped.add(folder ?? source?.file);
  const search = (folder: string, isInMapped: boolean): string[] => {
    const isMapped = mapped.has(folder);
    // Below a mapped folder, only a fault can hide a spec. Anything else was ignored on purpose.
    if (isMapped && faults.length === 0) return [];
    const entries = sourceEntriesOf(folder);
    const projects =
      folder === root
        ? []
        : entries.filter(({ name }) => isProjectName(name) || name === "wally.toml");
    const isBroken = projects.some(({ name }) =>
      faults.some(({ message }) => message.startsWith(displayPath(join(folder, name)))),
    );
    if (projects.length > 0 && !isBroken && !isMapped) return [];
    const isIgnoring = (isInMapped || isMapped) && !isBroken;
    return entries.flatMap((entry) => {
      const path = folder + sep + entry.name;
      if (entry.isDirectory()) return search(path, isIgnoring);
      return SPEC_FILE.test(entry.name) &&
        /\.luau?$/.test(entry.name) &&
        !isIgnoring &&
        !mapped.has(path)
        ? [path]
        : [];
    });
  };
  const found = search(root, false);
  // The place may reach a file through a link.
  const specs = found.length > 0 ? place.nodes.map(({ source }) => source?.file) : [];
  const reached = new Set(
    specs.flatMap((file) => (file && SPEC_FILE.test(file) ? realPath(file) : [])),
  );
  return found.filter((file) => !reached.has(realPath(file)));
}

/** The folder's other projects, and those one level down. */
export function otherProjects({ folder, projectFile }: Workspace): string[] {
  return filesIn(folder, [".", ...namesIn(folder)], PROJECT_SUFFIX).filter(
    (file) => file !== projectFile,
  );
}

/** What git ignores by name is built or installed, so those specs have another copy. */
function ignoredByGit(folder: string): string[] {
  const lines = readTextIfAny(join(folder, ".gitignore")).matchAll(/^\/?([\w-][\w./-]*?)\/?\s*$/gm);
  return Array.from(lines, ([, path = ""]) => join(folder, path));
}

function compilerConfigOf(folder: string): TsConfig | undefined {
  try {
    return readTsConfig(join(folder, "tsconfig.json"));
  } catch {
    return undefined;
  }
}

/** The specs whose compiled form a fault of the project keeps out of the place. */
function lostSources({ folder, faults }: Workspace, place: Place): string[] {
  const sources = (faults.length > 0 && compilerConfigOf(folder)?.sourceFolders) || [];
  if (sources.length === 0) return [];
  const mapped = place.nodes.flatMap(({ source }) => source?.file ?? []);
  const running = new Set(mapped.map(sourceFileOf));
  const isCompiled = mapped.some((file) => !running.has(file));
  return isCompiled ? sources.flatMap(specFilesIn).filter((file) => !running.has(file)) : [];
}

/** The paths whose specs run in another project, or in another form. */
function accountedFor(workspace: Workspace): string[] {
  const { folder } = workspace;
  const compiler = compilerConfigOf(folder);
  return [
    ...otherProjects(workspace).flatMap((file) => readLayout(file).mounts.map(({ path }) => path)),
    ...ignoredByGit(folder),
    ...(compiler ? [...compiler.sourceFolders, compiler.outDir] : []),
    ...darkluaBuilds(folder).map(({ output }) => output),
  ];
}

export interface LeftOut extends ErrorText {
  file: string;
  /** Whether it is some other runtime's, and so no fault. */
  isExcused: boolean;
}

export function excuse(file: string): LeftOut {
  const { message, hint } = testError("other-runtime", file);
  return { file, isExcused: true, message, hint };
}

export function findLeftOutSpecs(workspace: Workspace, place: Place): LeftOut[] {
  const { folder, projectFile, settings, faults } = workspace;
  const isInstalled = installedFileTest(folder);
  const unmapped = unmappedSpecs(workspace, place);
  const elsewhere = unmapped.length > 0 ? accountedFor(workspace) : [];
  return unmapped
    .filter((file) => !elsewhere.some((path) => isWithin(file, path)))
    .concat(lostSources(workspace, place))
    .filter((file) => !isInstalled(file) && !settings.ignore?.(file))
    .map((file) => {
      if (runtimeNeededBy(readTextIfAny(file))) return excuse(file);
      const causes = faults.map((fault) => fault.message);
      const { message, hint } = testError("unmapped-spec", file, projectFile ?? folder, causes);
      return { file, isExcused: false, message, hint };
    });
}
