import { cpSync, lstatSync, mkdirSync, readdirSync, rmdirSync, rmSync } from "node:fs";
import { join, posix } from "node:path";
import { rename } from "../../support/atomic-write";
import { systemCode } from "../../support/errors";
import { lockProject } from "./project-lock";
import { STAGING } from "./state";

/** What `writeAtomically` leaves when it is killed. */
const HALF_WRITTEN = /^wally\.(?:lock|toml)\.\d+\.tmp$/;

/** Runs `task` while no other process installs in `folder`. It must not be nested. */
export async function withProjectLock<Result>(
  folder: string,
  task: () => Result | Promise<Result>,
  onWait?: () => void,
): Promise<Result> {
  const release = await lockProject(folder, onWait);
  try {
    for (const name of readdirSync(folder)) {
      if (HALF_WRITTEN.test(name)) rmSync(join(folder, name), { force: true });
    }
    return await task();
  } finally {
    release();
  }
}

function move(from: string, to: string): void {
  try {
    rename(from, to);
  } catch (error) {
    // A package folder may be a link to another drive, or a mounted volume.
    if (systemCode(error) !== "EXDEV") throw error;
    cpSync(from, to, { recursive: true });
    rmSync(from, { recursive: true });
  }
}

/**
 * Changes to a project, written aside and then renamed into place. A failure undoes them. A kill
 * leaves each package and link whole or absent, which the next install sees and puts right.
 */
export class Transaction {
  private readonly staging: string;
  private readonly staged: string[] = [];
  private readonly made = new Set<string>();

  constructor(private readonly folder: string) {
    this.staging = join(folder, STAGING);
    this.close();
  }

  /** Where to write what `path` is to become. */
  stage(path: string): string {
    this.staged.push(path);
    this.makeFolder(posix.dirname(path));
    return `${this.staging}/new/${path}`;
  }

  /** Makes a folder among the staged files. */
  makeFolder(path: string): void {
    if (this.made.has(path)) return;
    this.made.add(path);
    // Parents first: a recursive `mkdir` finds each missing one by failing.
    if (path !== ".") this.makeFolder(posix.dirname(path));
    mkdirSync(`${this.staging}/new/${path}`, { recursive: true });
  }

  /** Takes `removals` away, puts what is staged in place, and runs `finish`: all or nothing. */
  commit(removals: string[], finish: () => void): void {
    const done: [from: string, to: string][] = [];
    const step = (from: string, to: string): void => {
      move(from, to);
      done.push([from, to]);
    };
    const setAside = (path: string): void =>
      step(join(this.folder, path), join(this.staging, String(done.length)));

    mkdirSync(this.staging, { recursive: true });
    try {
      removals.forEach(setAside);
      const moved: string[] = [];
      for (const path of this.staged) {
        if (moved.some((folder) => path.startsWith(folder))) continue;
        const highest = this.highestMissing(path);
        if (!highest) setAside(path);
        const whole = highest ?? path;
        step(join(this.staging, "new", whole), join(this.folder, whole));
        if (whole !== path) moved.push(`${whole}/`);
      }
      finish();
    } catch (error) {
      for (const [from, to] of done.reverse()) move(to, from);
      throw error;
    }
  }

  /** Removes each of these folders, and those around it, that holds nothing. */
  prune(folders: Iterable<string>): void {
    for (let path of folders) {
      try {
        for (; path !== "."; path = posix.dirname(path)) rmdirSync(join(this.folder, path));
      } catch {
        // It holds something, or is gone already.
      }
    }
  }

  close(): void {
    if (!lstatSync(this.staging, { throwIfNoEntry: false })) return;
    rmSync(this.staging, { recursive: true, force: true, maxRetries: 3 });
  }

  /** A folder that is new is moved whole, in one step. */
  private highestMissing(path: string): string | undefined {
    return path
      .split("/")
      .map((_, at, parts) => parts.slice(0, at + 1).join("/"))
      .find((above) => !lstatSync(join(this.folder, above), { throwIfNoEntry: false }));
  }
}
