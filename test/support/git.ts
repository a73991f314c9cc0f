import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync } from "node:fs";
import { pathToFileURL } from "node:url";

/** A file's text, a link, or null to delete the file. */
export type Change = string | { link: string } | null;

/** A bare repository in `folder`, whose default branch is `main`. It goes on from a copy of `base`. */
export function createRepository(folder: string, base?: string) {
  const git = (args: string[], input = "") =>
    execFileSync("git", ["--git-dir", folder, ...args], { input, encoding: "utf8" }).trim();
  mkdirSync(folder, { recursive: true });
  if (base) cpSync(base, folder, { recursive: true });
  else git(["init", "--quiet", "--bare", "--template=", "--initial-branch=main"]);
  const heads = new Map<string, string>(base ? [["main", git(["rev-parse", "main"])]] : []);
  const data = (text: string) => `data ${Buffer.byteLength(text)}\n${text}\n`;

  return {
    folder,
    url: pathToFileURL(folder).href,
    git: (...args: string[]) => git(args),
    /** Returns the commit's hash. A new branch starts from `main`. */
    commit(changes: Record<string, Change>, branch = "main"): string {
      const parent = heads.get(branch) ?? heads.get("main");
      let script = `commit refs/heads/${branch}\nmark :1\ncommitter Test <> 1700000000 +0000\n`;
      script += data("Change files") + (parent ? `from ${parent}\n` : "");
      for (const [path, change] of Object.entries(changes)) {
        if (change === null) script += `D ${path}\n`;
        else if (typeof change === "string") script += `M 100644 inline ${path}\n${data(change)}`;
        else script += `M 120000 inline ${path}\n${data(change.link)}`;
      }
      const hash = git(["fast-import", "--quiet"], `${script}\nget-mark :1\n`);
      heads.set(branch, hash);
      return hash;
    },
  };
}
