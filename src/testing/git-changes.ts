import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { realPath } from "../project/compile/paths";
import { testError } from "./errors";

function git(folder: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync("git", args, {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (status === 0) return stdout;
  throw testError("changes-unknown", error?.message ?? stderr.trim().split("\n")[0] ?? "");
}

/** Since the branch left `since`, with what is uncommitted and what is new. */
export function changedFiles(folder: string, since: string): string[] {
  const root = git(folder, "rev-parse", "--show-toplevel").trim();
  const base = git(root, "merge-base", "--end-of-options", since, "HEAD").trim();
  const changed = git(root, "diff", "--name-only", "--no-renames", "-z", base, "--");
  const added = git(root, "ls-files", "--others", "--exclude-standard", "-z");
  return (changed + added)
    .split("\0")
    .filter(Boolean)
    .map((path) => realPath(join(root, path)));
}
