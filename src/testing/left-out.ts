// Files that are named like specs, and that no run would reach.
import { type Dirent, readdirSync } from "node:fs";
import { join, sep } from "node:path";
import { filesIn, readTextIfAny } from "../project/commands";
import { readLayout } from "../project/compile/layout";
import { isWithin } from "../project/compile/paths";
import { readTsConfig } from "../project/compile/tsconfig";
import { darkluaBuilds } from "../project/darklua-builds";
import { isProjectName, PROJECT_SUFFIX } from "../project/locate";
import type { Workspace } from "../project/workspace";
import { PACKAGE_FOLDERS } from "../project/workspace/wally";
import type { ErrorText } from "../support/errors";
import { namesIn } from "../support/find-file";
import { displayPath } from "../support/paths";
import { installedFileTest } from "../world/installed";
import type { Place } from "../world/place";
import { testError } from "./errors";

const SPEC_FILE = /\.(?:spec|test)\.luau?$/;
export const NOT_SOURCES = [
  "node_modules",
  "roblox_packages",
  "luau_packages",
  "lune_packages",
  ...PACKAGE_FOLDERS,
];
/** The libraries of Lune, Lute and Zune, which Roblox lacks. */
export const OTHER_RUNTIME = /\brequire\s*\(?\s*["']@(lune|lute|std|zcore)\//;

export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** The spec files outside the folders of the place, but for those of other projects and packages. */
function unmappedSpecs({ folder: root, faults }: Workspace, place: Place): string[] {
  const mapped = new Set(place.nodes.flatMap(({ folder, source }) => folder ?? source?.file ?? []));
  const search = (folder: string, isInMapped: boolean): string[] => {
    const isMapped = mapped.has(folder);
    // Below a mapped folder, only a fault can hide a spec. Anything else was ignored on purpose.
    if (isMapped && faults.length === 0) return [];
    const entries = entriesOf(folder);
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
      if (entry.name.startsWith(".") || NOT_SOURCES.includes(entry.name)) return [];
      if (entry.isDirectory()) return search(path, isIgnoring);
      return SPEC_FILE.test(entry.name) && !isIgnoring && !mapped.has(path) ? [path] : [];
    });
  };
  return search(root, false);
}

/** The folder's other projects, and those one level down. */
export function otherProjects({ folder, projectFile }: Workspace): string[] {
  return filesIn(folder, [".", ...namesIn(folder)], PROJECT_SUFFIX).filter(
    (file) => file !== projectFile,
  );
}

/** What roblox-ts copies from, and what git ignores by name: those specs have another copy. */
function builtFolders(folder: string): string[] {
  const ignored = readTextIfAny(join(folder, ".gitignore")).matchAll(
    /^\/?([\w-][\w./-]*?)\/?\s*$/gm,
  );
  const built = Array.from(ignored, ([, path = ""]) => join(folder, path));
  try {
    return [...built, ...(readTsConfig(join(folder, "tsconfig.json"))?.sourceFolders ?? [])];
  } catch {
    return built;
  }
}

export interface LeftOut extends ErrorText {
  file: string;
  /** Whether it is some other runtime's, and so no fault. */
  isExcused: boolean;
}

export function findLeftOutSpecs(workspace: Workspace, place: Place): LeftOut[] {
  const { folder, projectFile, settings, faults } = workspace;
  const isInstalled = installedFileTest(folder);
  const files = unmappedSpecs(workspace, place).filter(
    (file) => !isInstalled(file) && !settings.ignore?.(file),
  );
  if (files.length === 0) return [];
  const elsewhere = [
    ...otherProjects(workspace).flatMap((file) => readLayout(file).mounts.map(({ path }) => path)),
    ...builtFolders(folder),
    ...darkluaBuilds(folder).map(({ output }) => output),
  ];
  return files
    .filter((file) => !elsewhere.some((path) => isWithin(file, path)))
    .map((file) => {
      const isExcused = OTHER_RUNTIME.test(readTextIfAny(file));
      const { message, hint } = isExcused
        ? testError("other-runtime", file)
        : testError(
            "unmapped-spec",
            file,
            projectFile ?? folder,
            faults.map((fault) => fault.message),
          );
      return { file, isExcused, message, hint };
    });
}
