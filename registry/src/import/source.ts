// The index that is imported: a folder, or a git repository.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import {
  createRepository,
  fetchInto,
  lacksReference,
  ObjectReader,
  runGit,
  sourceError,
} from "../../../src/packages/index";
import { decodeText } from "../../../src/support/text";
import { importError } from "./errors";

const CONFIG = "config.json";
const TIP = "refs/heads/index";

export interface SourceIndex {
  /** Every `scope/name` that may be a package's file, in order. */
  names: string[];
  read(path: string): Promise<Buffer>;
  close(): Promise<void>;
}

function packageFiles(paths: string[]): string[] {
  return paths.filter((path) => /^[^./][^/]*\/(?!owners\.json$)[^./][^/]*$/.test(path)).sort();
}

function folderIndex(root: string): SourceIndex {
  const paths = readdirSync(root, { withFileTypes: true })
    .filter((scope) => scope.isDirectory())
    .flatMap((scope) =>
      readdirSync(join(root, scope.name), { withFileTypes: true })
        .filter((file) => !file.isDirectory())
        .map((file) => `${scope.name}/${file.name}`),
    );
  return {
    names: packageFiles(paths),
    read: async (path) => readFileSync(join(root, path)),
    close: async () => {},
  };
}

async function gitIndex(url: string): Promise<SourceIndex> {
  const scratch = mkdtempSync(join(tmpdir(), "studless-import-"));
  const remove = (): void => rmSync(scratch, { recursive: true, force: true });
  try {
    const copy = createRepository(scratch);
    let outcome = await fetchInto(copy, url, [`refs/heads/main:${TIP}`], { shallow: true });
    if (lacksReference(outcome))
      outcome = await fetchInto(copy, url, [`HEAD:${TIP}`], { shallow: true });
    if (outcome.ok) outcome = await runGit(copy, ["ls-tree", "-rz", "--name-only", TIP]);
    if (!outcome.ok) throw sourceError("git-failed", url, outcome.stderr);
    const paths = outcome.stdout.toString().split("\0");
    if (!paths.includes(CONFIG)) throw importError("not-an-index", url);
    const objects = await ObjectReader.open(copy);
    return {
      names: packageFiles(paths),
      read: async (path) => (await objects.read(`${TIP}:${path}`))?.bytes ?? Buffer.alloc(0),
      close: () => objects.close().finally(remove),
    };
  } catch (error) {
    remove();
    throw error;
  }
}

export async function openSource(index: string): Promise<SourceIndex> {
  if (existsSync(join(index, CONFIG))) return folderIndex(index);
  const isBareRepository = existsSync(join(index, "HEAD"));
  if (isBareRepository) return gitIndex(resolve(index));
  if (existsSync(index) || !/^[^/\\]{2,}:/.test(index)) throw importError("not-an-index", index);
  return gitIndex(index);
}

/** Where the index says that its archives are. */
export async function apiOf(source: SourceIndex, index: string): Promise<string> {
  const text = decodeText(await source.read(CONFIG), CONFIG);
  try {
    return new URL((JSON.parse(text) as { api: string }).api).href;
  } catch {
    throw importError("no-import-api", index);
  }
}
