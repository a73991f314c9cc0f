import { existsSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { type ErrorText, messageOf, systemCode } from "../../support/errors";
import { type GraphNode, PACKAGE_FOLDERS } from "../model";
import type { PackageFiles } from "../sources/files";
import { editsInLink, editsInPackage, keepEdits } from "./edits";
import { linkError } from "./errors";
import { INDEX, layOut } from "./layout";
import { linkWriter } from "./link-text";
import { refuseObstacles } from "./obstacles";
import { type Installed, isIntact, readState, stampOf, writeState } from "./state";
import { idAt, isInIndex, survey } from "./survey";
import { Transaction } from "./transaction";

export interface LinkOptions {
  folder: string;
  root: GraphNode;
  /** For every node that `placeNodes` gives. */
  files: Map<GraphNode, PackageFiles>;
  /** By id, the forms in which earlier installs may have written packages, to tell edits by. */
  originals: ReadonlyMap<string, PackageFiles[]>;
  production: boolean;
  /** Leaves an edited package in place, unless another form of it is wanted. */
  leavesEdits?: boolean | undefined;
  warn(warning: ErrorText): void;
  /** Runs once the packages are in place, to write the lockfile. If it throws, they are put back. */
  commit?: (() => void) | undefined;
}

export interface LinkCounts {
  /** Packages that were written, anew or again. */
  added: number;
  removed: number;
}

/** A package with its fingerprint, or a link with its text. */
interface Wanted {
  content: string;
  files?: PackageFiles;
}

function wantedTree({ folder, root, files, production }: LinkOptions): Map<string, Wanted> {
  const { packages, links } = layOut(root, production, join(folder, "wally.toml"));
  const wanted = new Map<string, Wanted>();
  const writers = new Map<GraphNode, (module: string) => string>();
  for (const [path, node] of packages) {
    const contents = files.get(node);
    if (!contents) throw new Error(`The files of ${node.id} were not fetched`);
    wanted.set(path, { content: contents.fingerprint, files: contents });
    writers.set(node, linkWriter(contents));
  }
  for (const [path, { target, module }] of links) {
    const write = writers.get(target);
    if (write) wanted.set(path, { content: write(module) });
  }
  return wanted;
}

/** Writes one package or link aside, and returns the paths that it will have. */
function stage(transaction: Transaction, path: string, { content, files }: Wanted): string[] {
  const destination = transaction.stage(path);
  if (!files) {
    writeFileSync(destination, content);
    return [path];
  }
  const unfilled = new Set([".", ...files.folders]);
  for (const file of files.files) {
    const parent = posix.dirname(file.path);
    unfilled.delete(parent);
    transaction.makeFolder(parent === "." ? path : `${path}/${parent}`);
    file.copyTo(`${destination}/${file.path}`);
  }
  const folders = [...unfilled].map((folder) => posix.join(path, folder));
  for (const folder of folders) transaction.makeFolder(folder);
  return [...folders, ...files.files.map((file) => `${path}/${file.path}`)];
}

function apply(options: LinkOptions, wanted: Map<string, Wanted>): LinkCounts {
  const { folder, originals, warn } = options;
  const state = readState(folder);
  const before = state?.installed ?? {};
  const evidence = { folder, state, originals };
  // Where a whole folder is missing, as in a fresh clone, nothing in it needs looking at.
  const present = Object.values(PACKAGE_FOLDERS).filter((name) => existsSync(join(folder, name)));
  const occupied = [...wanted].filter(([path]) =>
    present.some((name) => path.startsWith(`${name}/`)),
  );
  refuseObstacles(folder, new Set(occupied.map(([path]) => path)), before);

  const installed: Record<string, Installed> = {};
  const edits: string[] = [];
  for (const [path, { content, files }] of occupied) {
    const last = before[path]?.content === content ? before[path] : undefined;
    if (last && isIntact(folder, last)) {
      installed[path] = last;
      continue;
    }
    const own = files ? editsInPackage(evidence, path) : editsInLink(evidence, path, content);
    if (options.leavesEdits && last && files && own.length > 0) {
      installed[path] = last;
      warn({ message: `\`${idAt(path)}\` runs with your edits to it` });
    } else edits.push(...own);
  }
  const found = survey(folder, (path) => wanted.has(path) || (path in before && isInIndex(path)));
  const isStale = (path: string): boolean => !wanted.has(path);
  const [stalePackages, staleLinks] = [found.packages.filter(isStale), found.links.filter(isStale)];
  for (const path of stalePackages) edits.push(...editsInPackage(evidence, path));
  for (const path of staleLinks) edits.push(...editsInLink(evidence, path));
  if (edits.length > 0) warn(keepEdits(folder, edits));
  const changed = [...wanted].filter(([path]) => !(path in installed));

  const transaction = new Transaction(folder);
  try {
    const staged = changed.map(([path, item]) => ({
      path,
      content: item.content,
      paths: stage(transaction, path, item),
    }));
    if (state) writeState(folder, { complete: false, installed: present.length > 0 ? before : {} });
    transaction.commit([...stalePackages, ...staleLinks], () => options.commit?.());
    const realmFolders = Object.values(PACKAGE_FOLDERS);
    const isUsed = new Set([...wanted.keys()].map((path) => posix.dirname(path)));
    transaction.prune([
      ...found.folders.filter((path) => !isUsed.has(path)),
      ...realmFolders.flatMap((path) => [`${path}/${INDEX}`, path]),
    ]);
    for (const { path, content, paths } of staged) {
      installed[path] = { content, stamps: paths.map((each) => [each, stampOf(folder, each)]) };
    }
    writeState(folder, { complete: true, installed });
  } finally {
    transaction.close();
  }
  return { added: changed.filter(([, { files }]) => files).length, removed: stalePackages.length };
}

/** Installs in `folder` what `root` reaches. Call it within `withProjectLock`. */
export function linkPackages(options: LinkOptions): LinkCounts {
  try {
    return apply(options, wantedTree(options));
  } catch (error) {
    throw systemCode(error) ? linkError("cannot-install", options.folder, messageOf(error)) : error;
  }
}
