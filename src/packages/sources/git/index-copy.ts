// The local copy of a registry's git index. Nothing here takes a lock that a kill could leave
// behind: a copy that cannot be refreshed is replaced by a new one beside it.
import { existsSync, readdirSync, readFileSync, rmSync, utimesSync } from "node:fs";
import { basename, join } from "node:path";
import { writeAtomically } from "../../../support/atomic-write";
import { studlessHome } from "../../../support/paths";
import { sha256 } from "../../../support/digest";
import { sweep } from "../../store/sweep";
import { sourceError } from "../errors";
import type { IndexReader } from "../registry";
import {
  checkGitUrl,
  createRepository,
  fetchInto,
  type GitOutcome,
  isUnreachable,
  lacksReference,
} from "./command";
import { ObjectReader } from "./objects";

const FORMAT = "v1";
const TIP = "refs/heads/index";
/** Each refresh adds a pack and its index. Past this, a new shallow copy is smaller and quicker. */
const MAX_PACK_FILES = 120;

export async function openGitIndex(url: string, offline: boolean): Promise<IndexReader> {
  checkGitUrl(url);
  const folder = join(studlessHome(), "indexes", FORMAT, sha256(url).slice(0, 16));
  const copy = currentCopy(folder);
  if (copy && (offline || (await refresh(copy, url)))) {
    const reader = await readerOf(await ObjectReader.open(copy));
    if (await reader.read("config.json").catch(() => undefined)) return reader;
    await reader.close();
  }
  if (offline) throw sourceError("offline", `The index of ${url}`);
  return fetchCopy(folder, url);
}

function currentCopy(folder: string): string | undefined {
  const pointer = join(folder, "current");
  const name = existsSync(pointer) ? readFileSync(pointer, "utf8") : "";
  const isThere = /^git-\w+$/.test(name) && existsSync(join(folder, name, "objects", "pack"));
  return isThere ? join(folder, name) : undefined;
}

/** Wally reads `main`, whatever the default branch is. */
async function fetchTip(copy: string, url: string, shallow: boolean): Promise<GitOutcome> {
  const outcome = await fetchInto(copy, url, [`+refs/heads/main:${TIP}`], { shallow });
  return lacksReference(outcome) ? fetchInto(copy, url, [`+HEAD:${TIP}`], { shallow }) : outcome;
}

async function refresh(copy: string, url: string): Promise<boolean> {
  // Marks the copy as in use, so that no other process sweeps it away.
  utimesSync(copy, new Date(), new Date());
  if (readdirSync(join(copy, "objects", "pack")).length > MAX_PACK_FILES) return false;
  const outcome = await fetchTip(copy, url, false);
  if (!outcome.ok && isUnreachable(outcome))
    throw sourceError("index-unreachable", url, outcome.stderr);
  // When the server's own history is shallow, git may reject the update and still succeed.
  return outcome.ok && !/reject/.test(outcome.stderr);
}

async function fetchCopy(folder: string, url: string): Promise<IndexReader> {
  const copy = createRepository(folder);
  // The reader starts while the fetch waits for the network.
  const [outcome, objects] = await Promise.all([
    fetchTip(copy, url, true),
    ObjectReader.open(copy),
  ]);
  if (!outcome.ok) {
    await objects.close();
    rmSync(copy, { recursive: true, force: true });
    throw sourceError("git-failed", url, outcome.stderr);
  }
  writeAtomically(join(folder, "current"), basename(copy));
  sweep(folder);
  return readerOf(objects);
}

async function readerOf(objects: ObjectReader): Promise<IndexReader> {
  // One commit for the whole run, whatever another process fetches meanwhile.
  const tip = await objects.read(TIP).catch(() => undefined);
  return {
    async read(path) {
      const object = tip && (await objects.read(`${tip.hash}:${path}`));
      return object?.type === "blob" ? object.bytes.toString("utf8") : undefined;
    },
    hasScope: async (scope) =>
      (tip && (await objects.read(`${tip.hash}:${scope}`)))?.type === "tree",
    close: () => objects.close(),
  };
}
