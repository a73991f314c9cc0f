// What git knows of a package's folder.
import { spawnSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import { sourceError } from "../sources/errors";
import { createRepository } from "../sources/git/command";

/** The paths that git prints. Nothing where it fails, as outside a repository. */
function askGit(folder: string, args: string[], paths: string[] = []): string[] | undefined {
  // `-C` and not `cwd`, where Windows would look for the program first.
  const git = spawnSync("git", ["-C", folder, ...args], {
    cwd: tmpdir(),
    input: paths.map((path) => `./${path}\0`).join(""),
    encoding: "utf8",
    maxBuffer: Infinity,
    windowsHide: true,
  });
  // `check-ignore` ends with 1 when it finds nothing.
  if (git.status !== 0 && git.status !== 1) return undefined;
  return git.stdout.split("\0").flatMap((path) => path.replace(/^\.\//, "") || []);
}

/** Those of `paths` that git ignores, or would if the folder were in a repository. */
export function gitIgnored(folder: string, paths: string[]): string[] {
  // With the index, git gives up at the first path that lies in a submodule.
  const check = ["check-ignore", "--no-index", "-z", "--stdin"];
  const ignored = askGit(folder, check, paths);
  if (ignored) {
    const tracked = new Set(ignored.length > 0 ? askGit(folder, ["ls-files", "-z"]) : []);
    return ignored.filter((path) => !tracked.has(path));
  }
  const repository = createRepository(tmpdir());
  try {
    const outside = askGit(folder, ["--git-dir", repository, "--work-tree=.", ...check], paths);
    if (!outside && existsSync(join(folder, ".gitignore")))
      throw sourceError(
        "git-missing",
        "Only git can tell what .gitignore keeps out of the package",
      );
    return outside ?? [];
  } finally {
    rmSync(repository, { recursive: true, force: true });
  }
}

/** Those of `paths` that are new or changed since the last commit, and files deleted since. */
export function uncommitted(folder: string, paths: string[]): string[] {
  const status = ["status", "--porcelain", "-z", "--untracked-files=all", "--no-renames", "."];
  const entries = askGit(folder, status) ?? [];
  // Git gives these paths from the repository's root.
  const [prefix = ""] =
    entries.length > 0 ? (askGit(folder, ["rev-parse", "--show-prefix"]) ?? []) : [];
  const packed = paths.map((path) => `${path.normalize()}/`);
  return entries.flatMap((entry) => {
    const path = entry.slice("XY ".length + prefix.trimEnd().length);
    // A repository within this one is listed as a whole.
    const whole = posix.join(path.normalize(), "/");
    return entry.slice(0, 2).includes("D") || packed.some((each) => each.startsWith(whole))
      ? [path]
      : [];
  });
}
