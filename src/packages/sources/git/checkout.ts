// A commit's files in the store. They are written from git's objects, not by `git checkout`, so
// that no filter runs and no setting changes line endings.
import { rmSync } from "node:fs";
import { join } from "node:path";
import type { GitReference } from "../../model";
import { fitsWindows } from "../../names";
import type { Seal, Store } from "../../store/store";
import { sourceError } from "../errors";
import { createRepository, runGit } from "./command";
import { fetchCommit } from "./commits";
import { ObjectReader } from "./objects";

const MAX_FILES = 100_000;
const MAX_BYTES = 1024 ** 3;
const LINK_MODE = "120000";
const SUBMODULE_MODE = "160000";
const UNSAFE_NAME = /\\|^$|^\.git$/i;

export interface Checkout {
  commit: string;
  files: (Seal & { path: string })[];
  /** Written as empty files, and refused if a package would hold one. */
  links: string[];
  submodules: string[];
  /** Left out: some disks would put them elsewhere, or on top of another file. */
  unsafe: string[];
}

interface TreeEntry {
  mode: string;
  hash: string;
  size: number;
  path: string;
}

export function checkoutFolder(store: Store, commit: string): string {
  return join(store.folder, "commits", commit);
}

export function storedCheckout(store: Store, commit: string): Checkout | undefined {
  const checkout = store.readRecord<Checkout>(`commit ${commit}`);
  const folder = checkoutFolder(store, commit);
  const isIntact = checkout?.files.every((file) => store.isIntact(file, join(folder, file.path)));
  return isIntact ? checkout : undefined;
}

export async function fetchCheckout(
  store: Store,
  url: string,
  reference: GitReference,
): Promise<Checkout> {
  const repository = createRepository(store.scratch);
  try {
    const commit = await fetchCommit(repository, url, reference);
    return storedCheckout(store, commit) ?? (await writeCheckout(store, repository, url, commit));
  } finally {
    rmSync(repository, { recursive: true, force: true, maxRetries: 3 });
  }
}

async function listTree(repository: string, url: string, commit: string): Promise<TreeEntry[]> {
  const outcome = await runGit(repository, ["ls-tree", "-r", "-l", "-z", "--full-tree", commit]);
  if (!outcome.ok) throw sourceError("git-failed", url, outcome.stderr);
  const rows = outcome.stdout.toString("utf8").matchAll(/(\d+) \w+ (\w+) +(\S+)\t([^\0]*)\0/g);
  const entries = Array.from(rows, ([, mode = "", hash = "", size, path = ""]) => {
    return { mode, hash, size: Number(size) || 0, path };
  });
  if (entries.length > MAX_FILES) throw sourceError("repository-too-large", url, "100,000 files");
  if (entries.reduce((sum, { size }) => sum + size, 0) > MAX_BYTES)
    throw sourceError("repository-too-large", url, "1 GiB");
  return entries;
}

async function writeCheckout(
  store: Store,
  repository: string,
  url: string,
  commit: string,
): Promise<Checkout> {
  const entries = await listTree(repository, url, commit);
  const checkout: Checkout = { commit, files: [], links: [], submodules: [], unsafe: [] };
  const folder = checkoutFolder(store, commit);
  const taken = new Set<string>();
  const objects = await ObjectReader.open(repository);
  try {
    for (const { mode, hash, path } of entries) {
      const names = path.split("/");
      if (mode === SUBMODULE_MODE) checkout.submodules.push(path);
      else if (
        taken.has(path.toLowerCase()) ||
        !fitsWindows(path) ||
        names.some((name) => UNSAFE_NAME.test(name))
      )
        checkout.unsafe.push(path);
      else {
        taken.add(path.toLowerCase());
        if (mode === LINK_MODE) checkout.links.push(path);
        const bytes = mode === LINK_MODE ? Buffer.alloc(0) : (await objects.read(hash))?.bytes;
        if (!bytes) throw sourceError("git-failed", url, `It did not send ${path}`);
        checkout.files.push({ path, ...store.put(bytes, join(folder, ...names)) });
      }
    }
  } finally {
    await objects.close();
  }
  store.writeRecord(`commit ${commit}`, checkout);
  return checkout;
}
