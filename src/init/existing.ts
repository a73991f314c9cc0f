// What a folder already holds of a project.
import { readdirSync, statSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { namesIn } from "../support/find-file";
import { readLayout } from "../project/compile/layout";
import { isWithin } from "../project/compile/paths";
import { readTsConfig } from "../project/compile/tsconfig";
import { readJson } from "../project/json";
import { isProjectName } from "../project/locate";
import { chooseProject } from "../project/workspace/choose";
import { PACKAGE_FOLDERS } from "../project/workspace/wally";
import { compileGlob } from "../support/glob";
import { toPosix } from "../support/paths";
import { readText } from "../support/text";

const SOURCE = /\.(luau?|tsx?)$/;
const SPEC = /(\.spec|\.test|[\\/]jest\.config)\.(luau?|tsx?)$/;
const INSTALLED = [...PACKAGE_FOLDERS, "node_modules", "include", "roblox_packages"];
const FIRST_SPEC = "first.spec.luau";

export interface ExistingProject {
  isTypeScript: boolean;
  hasSpec: boolean;
  /** A new spec's path in the project, if there is one that `studless test` would find. */
  findSpecPath(): string | undefined;
}

function sourcesBelow(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name.startsWith(".") || INSTALLED.includes(entry.name)) return [];
    if (entry.isDirectory()) return sourcesBelow(path);
    return SOURCE.test(entry.name) ? [path] : [];
  });
}

function isIgnoredBy(projectFile: string, path: string): boolean {
  const near = toPosix(relative(dirname(projectFile), path));
  const globs = readJson(projectFile).get("globIgnorePaths").items();
  return globs.some((glob) => compileGlob(glob.string())?.test(near));
}

/** Nothing for a folder with neither a Rojo project nor sources. */
export function findExisting(folder: string): ExistingProject | undefined {
  const names = namesIn(folder);
  const sources = names.length > 0 ? sourcesBelow(folder) : [];
  const hasProject = names.some(isProjectName);
  const hasConfig = names.includes("tsconfig.json");
  if (!hasProject && !hasConfig && sources.length === 0) return undefined;
  const compiler = hasConfig ? readTsConfig(join(folder, "tsconfig.json")) : undefined;

  /** The compiler copies Luau from its sources to its output. */
  const sourceOf = (path: string): string =>
    compiler && isWithin(path, compiler.outDir)
      ? join(compiler.rootDir, relative(compiler.outDir, path))
      : path;
  const isOwnFolder = (path: string): boolean =>
    isWithin(path, folder) &&
    !relative(folder, path)
      .split(sep)
      .some((name) => INSTALLED.includes(name)) &&
    statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;

  const findSpecPath = (): string | undefined => {
    const { projectFile } = hasProject ? chooseProject({ cwd: folder, forTests: true }) : {};
    const { files, mounts } = readLayout(projectFile);
    const mapped = hasProject ? mounts.map(({ path }) => path) : [compiler?.outDir ?? folder];
    const spec = mapped
      .filter((path) => isOwnFolder(sourceOf(path)))
      .map((path) => join(path, FIRST_SPEC))
      .find((path) => !files.some((file) => isIgnoredBy(file, path)));
    return spec && toPosix(relative(folder, sourceOf(spec)));
  };
  return {
    isTypeScript: compiler !== undefined,
    hasSpec: sources.some((path) => SPEC.test(path)),
    findSpecPath,
  };
}

/** Whether one of the folder's workflows already runs Studless. */
export function hasWorkflow(folder: string): boolean {
  const workflows = join(folder, ".github", "workflows");
  return namesIn(workflows).some(
    (name) => /\.ya?ml$/.test(name) && /\bstudless\b/.test(readText(join(workflows, name))),
  );
}
