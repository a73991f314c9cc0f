// `patches/SCOPE_NAME@VERSION.patch`, beside the lockfile, is applied by every install.
import { basename, join } from "node:path";
import { namesIn } from "../../support/find-file";

const FOLDER = "patches";
/** The folder may hold npm's patches too, whose names have a `+` in place of the `_` and `@`. */
const NAME = /^[a-z0-9-]+_[a-z0-9-]+@\d.*\.patch$/;

export function findPatches(project: string): string[] {
  const names = namesIn(join(project, FOLDER)).filter((name) => NAME.test(name));
  return names.sort().map((name) => join(project, FOLDER, name));
}

export function patchFileFor(project: string, id: string): string {
  return join(project, FOLDER, `${id.replace("/", "_")}.patch`);
}

export function patchedId(file: string): string {
  return basename(file, ".patch").replace("_", "/");
}
