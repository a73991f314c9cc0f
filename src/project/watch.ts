import { existsSync } from "node:fs";
import { basename, dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type Watchpack from "watchpack";
import { loadPackage } from "../support/lazy";
import { tryStat } from "./compile/paths";

/** Logs, the compiler's notes, and what editors and git keep for themselves. */
const NOISE =
  /^\.(?!luaurc$|config\.luau$|darklua.*json5?$|gitmodules$)|~$|\.(log|tmp|tsbuildinfo)$/;

/** Windows renames no folder while one inside it is watched, and installs rename these. */
const INSTALLED = /[\\/](?:_Index|node_modules)(?:[\\/]|$)/;

/** How long it must be quiet after a change. A save first empties its file, or takes it away. */
const QUIET_MS = { afterWrite: 2, inMidSave: 50 };

/** The times of files lag the clock by up to this. */
const CLOCK_TICK_MS = 20;

export type OnFolder = (folder: string) => void;

export function mayWatch(folder: string, platform = process.platform): boolean {
  return platform !== "win32" || !INSTALLED.test(folder);
}

/** Watches the folders that a task reads, each without those below it. */
export class FolderWatcher {
  private readonly watchpack: InstanceType<typeof Watchpack>;
  /** What the current or the last task has read so far. */
  private read = new Set<string>();
  private watched = "";
  private watchedSince = 0;
  private quietAt = 0;
  private edited: string[] | undefined;

  /** What a change means is for `onChange` to find out. */
  constructor(onChange: () => void, ignores?: (path: string) => boolean) {
    const ignored = (path: string): boolean => !this.read.has(path) && NOISE.test(basename(path));
    this.watchpack = new (loadPackage<typeof Watchpack>("watchpack"))({ depth: 0, ignored });
    const hear = (path: string, isEdit = false): void => {
      // A change to a folder that the task has yet to read, such as the compiler's, is no news.
      if (ignores?.(path) || !(this.read.has(dirname(path)) || this.read.has(path))) return;
      const quiet = tryStat(path)?.size ? QUIET_MS.afterWrite : QUIET_MS.inMidSave;
      this.quietAt = Date.now() + quiet;
      if (isEdit) this.edited?.push(path);
      else this.edited = undefined;
      onChange();
    };
    this.watchpack.on("change", (path, _time, _how, kind) => hear(path, kind === "change"));
    this.watchpack.on("remove", (path) => hear(path));
    // A file that was renamed or removed before its folder was watched left no time of its own.
    this.watchpack.on("ready", () => {
      const hasChanged = (folder: string): boolean =>
        (tryStat(folder)?.ctimeMs ?? 0) > this.watchedSince - CLOCK_TICK_MS;
      for (const folder of this.read) if (hasChanged(folder)) hear(folder);
    });
  }

  /** Runs a task, and from then on watches the folders that it named, even those yet to be made. */
  async following<T>(task: (onFolder: OnFolder) => Promise<T>): Promise<T> {
    const read = (this.read = new Set<string>());
    const startTime = Date.now();
    try {
      return await task((folder) => void read.add(folder));
    } finally {
      const folders = [...read].filter((folder) => mayWatch(folder));
      const missing = folders.filter((folder) => !existsSync(folder));
      const directories = folders.filter((folder) => !missing.includes(folder));
      const watched = JSON.stringify([directories, missing]);
      if (watched !== this.watched) {
        [this.watched, this.watchedSince] = [watched, startTime];
        this.watchpack.watch({ directories, missing, startTime });
      }
    }
  }

  /** The files that were written since the last call. Nothing if one also came, went or moved. */
  takeEdits(): string[] | undefined {
    const { edited } = this;
    this.edited = [];
    return edited;
  }

  /** Resolves once an editor's save, or the burst of a checkout, is over. */
  async settled(): Promise<void> {
    while (Date.now() < this.quietAt) await sleep(this.quietAt - Date.now());
  }

  close(): void {
    this.watchpack.close();
  }
}

/** Runs `task` now, and again after each change to what it read. It ends only when `task` throws. */
export async function rerunOnChange(
  task: (onFolder: OnFolder) => Promise<void>,
  ignores?: (path: string) => boolean,
): Promise<never> {
  let wake = (): void => undefined;
  const watcher = new FolderWatcher(() => wake(), ignores);
  try {
    for (;;) {
      const changed = new Promise<void>((resolve) => (wake = resolve));
      await watcher.following(task);
      await changed;
      await watcher.settled();
    }
  } finally {
    watcher.close();
  }
}
