// Checks a project without the network, and without changing it.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { declaredBy } from "../packages/lock-differences";
import { findManifestIn } from "../packages/manifest/files";
import { readLayout } from "../project/compile/layout";
import { isWithin } from "../project/compile/paths";
import { asFault } from "../project/context";
import { darkluaBuilds } from "../project/darklua-builds";
import { chooseProject, type WorkspaceRequest } from "../project/workspace";
import { findRoot } from "../project/workspace/choose";
import { PACKAGE_FOLDERS } from "../project/workspace/wally";
import type { VmKind } from "../vm/vm";
import { Section } from "./findings";
import { checkLockfile } from "./lockfile";
import { checkGit, checkNode, checkVm } from "./machine";
import { checkManifest, checkPackages, packageFolders } from "./packages";
import { checkRobloxTs } from "./roblox-ts";
import { checkRojoProject } from "./rojo";
import { checkSpecs } from "./specs";

/** A section without findings is about something that the project lacks, or that a fault hides. */
export async function examine(
  request: WorkspaceRequest,
  wanted: VmKind | undefined,
): Promise<Section[]> {
  const manifest = new Section("Manifest");
  const lockfile = new Section("Lockfile");
  const packages = new Section("Packages");
  const choosing = new Section("Rojo");
  const compiler = new Section("roblox-ts");
  const specs = new Section("Specs");

  const choice = choosing.attempt(request.cwd, () => chooseProject(request));
  const given = request.projectFile === undefined ? undefined : choice?.projectFile;
  const { folder, names } = findRoot(given ? dirname(given) : request.cwd);
  const files = given ? [given] : names.map((name) => join(folder, name));
  const layouts = [...new Set([...files, ...names.map((name) => join(folder, name))])].map(
    readLayout,
  );

  const manifestFile = findManifestIn(folder);
  const project = manifestFile && checkManifest(manifest, manifestFile);
  if (project) checkPackages(packages, project, checkLockfile(lockfile, project), layouts);
  if (!manifestFile) manifest.pass("There is no wally.toml, so there are no Wally packages");
  if (!manifestFile && files.length === 0) {
    choosing.warn({
      message: "There is no Rojo project in this folder or above it",
      hint: "Run this in a project's folder, or start one with `studless init`",
    });
  }

  const target = choice ?? { folder, projectFile: undefined, description: "", settings: {} };
  const compiled = compiler.attempt(folder, () => checkRobloxTs(compiler, target, layouts));
  // What an install would make is not Rojo's fault too. A broken manifest may ask for any folder.
  const unknown = manifestFile ? PACKAGE_FOLDERS.map((name) => join(folder, name)) : [];
  const pending = [
    ...(project ? packageFolders(project) : unknown),
    ...(compiled?.pending ?? []),
    ...darkluaBuilds(folder).map(({ output }) => output),
  ];
  const isPending = (path: string): boolean =>
    !existsSync(path) && pending.some((each) => isWithin(path, each));
  const rojo = files.map((file) => checkRojoProject(file, isPending));

  const [vmSection, vm] = await checkVm(wanted);
  if (vm && choice) {
    await checkSpecs(specs, { request, vm, compiled: compiled?.sources ?? [] }).catch(
      (error: unknown) => {
        const fault = asFault(error, folder);
        const isKnown = rojo.some(({ findings }) =>
          findings.some(({ message }) => message === fault.message),
        );
        if (!isKnown) specs.fault(fault);
      },
    );
  }
  const dependencies = project ? project.members.flatMap(declaredBy) : [];
  const git = checkGit(dependencies.some(([, { kind }]) => kind !== "path"));
  return [
    checkNode(),
    vmSection,
    git,
    manifest,
    lockfile,
    packages,
    choosing,
    ...rojo,
    compiler,
    specs,
  ];
}
