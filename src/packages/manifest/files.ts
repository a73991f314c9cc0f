import { dirname } from "node:path";
import { findInAnyCase } from "../../support/find-file";

export const MANIFEST_NAME = "wally.toml";

export function findManifestIn(folder: string): string | undefined {
  return findInAnyCase(folder, MANIFEST_NAME);
}

/** The manifests in an absolute folder and above it, nearest first, as far up as `boundary`. */
export function* manifestsFrom(folder: string, boundary?: string): Generator<string, undefined> {
  const file = findManifestIn(folder);
  if (file) yield file;
  if (folder !== boundary && dirname(folder) !== folder) {
    yield* manifestsFrom(dirname(folder), boundary);
  }
}
