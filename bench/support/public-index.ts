// A generated index with the size and history of Wally's public one, whose packages nobody installs.
import { execFileSync } from "node:child_process";
import { existsSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { sha256 } from "../../src/support/digest";
import { createRepository } from "../../test/support/git";
import { benchCache } from "./peers";

const SCOPES = 1496;
const PACKAGES = 5733;
const VERSIONS = 28_488;

const nameOf = (n: number): string => `scope${n % SCOPES}/package${n}`;

/** About 530 bytes, as the public index's lines are. Only a package's description is its own. */
function lineOf(n: number, minor: number): string {
  const about = {
    ...{
      name: nameOf(n),
      version: `1.${minor}.0`,
      registry: "https://example.com/some/wally-index",
    },
    ...{ realm: "shared", description: `A library for ${sha256(String(n)).slice(0, 32)}` },
    ...{ license: "MIT", authors: [`scope${n % SCOPES}`], exclude: ["**"], private: false },
    include: ["src", "src/**", "default.project.json", "wally.toml"],
  };
  return JSON.stringify({
    package: about,
    place: { "shared-packages": null, "server-packages": null },
    dependencies: { Base: `${nameOf(n >> 1)}@>=1.0.0, <2.0.0` },
    "server-dependencies": {},
    "dev-dependencies": {},
  });
}

/** One commit for each version, and one for each scope's owners: 29,984 in all. */
function history(): string {
  const commits: string[] = [];
  const commit = (path: string, text: string): void =>
    void commits.push(
      `commit refs/heads/main\ncommitter Registry <> ${1.6e9 + commits.length * 5000} +0000\n`,
      `data <<.\nChange ${path}\n.\nM 100644 inline ${path}\ndata <<.\n${text}\n.\n`,
    );
  const files: string[][] = [];
  for (let version = 0; version < VERSIONS; version++) {
    // Packages come at an even pace, and the other versions go to earlier ones.
    const isNew = files.length < ((version + 1) * PACKAGES) / VERSIONS;
    const n = isNew ? files.push([]) - 1 : (Math.imul(version, 0x9e3779b1) >>> 0) % files.length;
    if (isNew && n < SCOPES) commit(`scope${n}/owners.json`, `[${n}]`);
    const lines = files[n] as string[];
    lines.push(lineOf(n, lines.length));
    commit(nameOf(n), lines.join("\n"));
  }
  return commits.join("");
}

/** A bare repository, made once and then kept, since that takes a minute. */
export function publicSizedIndex(): string {
  const folder = join(benchCache, "index-1.git");
  if (existsSync(folder)) return folder;
  const draft = `${folder}.draft`;
  rmSync(draft, { recursive: true, force: true });
  const { git } = createRepository(draft);
  execFileSync("git", ["--git-dir", draft, "fast-import", "--quiet"], { input: history() });
  // Packed as a host keeps it, so that serving a clone costs no compression.
  git("repack", "-adbq");
  renameSync(draft, folder);
  return folder;
}
