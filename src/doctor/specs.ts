import { readdirSync } from "node:fs";
import { join } from "node:path";
import { findManifestIn } from "../packages/manifest/files";
import type { Layout } from "../project/compile/layout";
import { isWithin } from "../project/compile/paths";
import { isProjectName } from "../project/locate";
import { openWorkspace, type Workspace, type WorkspaceRequest } from "../project/workspace";
import { PACKAGE_FOLDERS } from "../project/workspace/wally";
import { namesIn } from "../support/find-file";
import { displayPath } from "../support/paths";
import { fileOf, findSpecs } from "../testing/discovery";
import { testError } from "../testing/errors";
import { Jest } from "../testing/jest/jest";
import { WorkerPool } from "../testing/pool";
import { Session } from "../testing/session";
import type { Vm } from "../vm/vm";
import { counted, type Section } from "./findings";

const SPEC_FILE = /\.(spec|test)\.(luau?|tsx?)$/;

/** The files named like specs, but for those of packages and of projects within this one. */
function specFilesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name.startsWith(".") || ["node_modules", ...PACKAGE_FOLDERS].includes(entry.name))
      return [];
    if (!entry.isDirectory()) return SPEC_FILE.test(entry.name) ? [path] : [];
    const names = namesIn(path);
    const isApart = names.length === 0 || names.some(isProjectName) || findManifestIn(path);
    return isApart ? [] : specFilesIn(path);
  });
}

/** Finds specs as `studless test` does, which means evaluating each `jest.config`. */
async function discover(section: Section, workspace: Workspace, vm: Vm): Promise<string[]> {
  const pool: WorkerPool = new WorkerPool(vm, { chunks: () => session.world });
  const session: Session = new Session(workspace, pool, {
    vm,
    openWorkspace: async () => workspace,
    warn: (warning) => section.warn(warning),
    filters: [],
    settings: {},
  });
  const { projects, warnings, results } = await new Jest(session)
    .configure()
    .finally(() => pool.stop());
  for (const warning of warnings) section.warn(warning);
  for (const { file, failures } of results) {
    const [cause, hint = "Correct the file"] = (failures[0]?.message ?? "").split("\n\nhint: ");
    section.fault({ message: `${displayPath(file)}: This config cannot be used\n${cause}`, hint });
  }
  const own = session.world.place.nodes.filter((node) => !session.scripts.isForeign(node));
  const found = new Set(findSpecs(session.world.place, projects).map(({ node }) => node));
  for (const node of projects.length === 0 ? own : []) {
    if (node.className !== "ModuleScript" || !node.name.endsWith(".test") || found.has(node))
      continue;
    section.warn({
      message: `${displayPath(fileOf(node))}: This is not run, as it does not name Jest`,
      hint: 'Require JestGlobals or "@studless/jest" in the file itself, or put a jest.config.luau above it',
    });
  }
  return own.filter((node) => found.has(node)).map(fileOf);
}

export interface SpecSearch {
  request: WorkspaceRequest;
  vm: Vm;
  layouts: Layout[];
  /** The folders that roblox-ts compiles, whose specs may not be in the DataModel yet. */
  compiled: string[];
}

export async function checkSpecs(section: Section, search: SpecSearch): Promise<void> {
  const { request, vm, layouts, compiled } = search;
  const workspace = await openWorkspace(request);
  const onDisk = specFilesIn(workspace.folder);
  const isCompiled = (file: string): boolean => compiled.some((folder) => isWithin(file, folder));
  const specs = new Set([
    ...(await discover(section, workspace, vm)),
    ...onDisk.filter((file) => isCompiled(file) && /\.tsx?$/.test(file)),
  ]);

  const mounts = layouts.flatMap((layout) => layout.mounts);
  const unmapped = onDisk.filter(
    (file) =>
      /\.luau?$/.test(file) &&
      !isCompiled(file) &&
      !mounts.some(({ path }) => isWithin(file, path)),
  );
  if (workspace.projectFile !== undefined && unmapped[0] !== undefined) {
    const others = unmapped.length > 1 ? `, nor ${counted(unmapped.length - 1, "other spec")}` : "";
    section.warn({
      message: `No Rojo project maps ${displayPath(unmapped[0])}${others}`,
      hint: "Specs run only from the DataModel: give their folder a `$path`",
    });
  }
  const where = workspace.projectFile ?? workspace.folder;
  if (specs.size === 0 && !section.hasFaults) section.warn(testError("no-specs", where, 0));
  section.pass(`${counted(specs.size, "spec")} found. ${workspace.description}`);
}
