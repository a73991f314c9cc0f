import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { InstanceNode } from "../../project/tree";
import { sourceFileOf } from "../../world/typescript-sources";

export const SNAPSHOT_FOLDER = "__snapshots__";
export const SCREENSHOTS_SUFFIX = ".screenshots";
const SNAPSHOT_FILE = /^(.+)\.snap\.luau?$/;

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** Beside the file that people edit. Nothing for a spec inside a model file. */
export function snapshotFolderOf(spec: InstanceNode): string | undefined {
  const script = spec.source?.file ?? "";
  if (!/\.luau?$/.test(script)) return undefined;
  const home = dirname(sourceFileOf(script));
  // An `init` file stands for its folder, whose siblings are one level up.
  return join(/^init\.luau?$/.test(basename(script)) ? dirname(home) : home, SNAPSHOT_FOLDER);
}

/** Where specs keep their snapshots. Each folder is listed once. */
export class Locations {
  private readonly listings = new Map<string, string[]>();

  of(spec: InstanceNode): { path: string; exists: boolean } | undefined {
    const folder = snapshotFolderOf(spec);
    if (folder === undefined) return undefined;
    const listing = this.listings.get(folder) ?? namesIn(folder);
    this.listings.set(folder, listing);
    const name = `${spec.name}.snap.lua`;
    const existing = [`${name}u`, name].find((each) => listing.includes(each));
    return { path: join(folder, existing ?? name), exists: existing !== undefined };
  }

  /** Ask `of` first. */
  hasScreenshots(spec: InstanceNode): boolean {
    const listing = this.listings.get(snapshotFolderOf(spec) ?? "");
    return listing?.includes(spec.name + SCREENSHOTS_SUFFIX) === true;
  }

  /** The snapshot files, in the folders seen so far, that no module and no file is named for. */
  orphans(modules: InstanceNode[]): string[] {
    return [...this.listings].flatMap(([folder, listing]) => {
      const siblings = listing.length > 0 ? namesIn(dirname(folder)) : [];
      const stems = siblings.map((name) =>
        name
          .toLowerCase()
          .replace(/\.(luau?|tsx?)$/, "")
          .replace(/^index\b/, "init"),
      );
      const isOrphan = (file: string): boolean => {
        const owner = SNAPSHOT_FILE.exec(file)?.[1];
        if (owner === undefined || stems.includes(owner.toLowerCase())) return false;
        return !modules.some(
          (module) => module.name === owner && dirname(this.of(module)?.path ?? "") === folder,
        );
      };
      return listing.filter(isOrphan).map((file) => join(folder, file));
    });
  }
}
