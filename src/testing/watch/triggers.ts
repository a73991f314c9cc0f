import { existsSync, type FSWatcher, readdirSync, statSync, watch } from "node:fs";
import { dirname, join } from "node:path";
import { tsConfigsAbove } from "../../world/typescript-sources";

/** Logs, the compiler's notes, and what editors and git keep for themselves. */
const NOISE = /^\.(?!luaurc$|darklua.*json5?$|gitmodules$)|~$|\.(log|tmp|tsbuildinfo)$/;

/** Windows also reports a folder as changed when something in it is. */
function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Watches folders, each without those below it. What a change means is for others to find out. */
export class FolderWatcher {
  private readonly watchers = new Map<string, FSWatcher>();

  constructor(
    private readonly onChange: () => void,
    private readonly ignores?: (path: string) => boolean,
  ) {}

  /** For a folder that does not exist, this watches where it would appear. */
  add(wanted: string): void {
    let folder = wanted;
    while (!this.watchers.has(folder) && !existsSync(folder) && folder !== dirname(folder))
      folder = dirname(folder);
    if (this.watchers.has(folder)) return;
    const watcher = watch(folder, (event, name) => {
      const isNoise =
        name && (NOISE.test(name) || (event === "change" && isFolder(join(folder, name))));
      if (!isNoise && !this.ignores?.(join(folder, name ?? ""))) this.onChange();
    });
    this.watchers.set(folder, watcher.on("error", this.onChange));
  }

  /** A project's own folder, and the TypeScript that it compiles. */
  addProject(folder: string): void {
    this.add(folder);
    for (const { chain, sourceFolders, outDir } of tsConfigsAbove(folder)) {
      for (const file of chain) this.add(dirname(file));
      for (const sources of sourceFolders) this.addTree(sources, outDir);
    }
  }

  private addTree(folder: string, skipped: string): void {
    if (folder === skipped) return;
    this.add(folder);
    for (const entry of isFolder(folder) ? readdirSync(folder, { withFileTypes: true }) : []) {
      const isSource = entry.isDirectory() && !/^\.|^node_modules$/.test(entry.name);
      if (isSource) this.addTree(join(folder, entry.name), skipped);
    }
  }

  close(): void {
    for (const watcher of this.watchers.values()) watcher.close();
    this.watchers.clear();
  }
}
