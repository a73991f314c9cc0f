import type { ErrorText } from "../../support/errors";
import { displayPath } from "../../support/paths";
import { readText } from "../../support/text";
import type { Graph, GraphNode } from "../model";
import { fileInMemory, type PackageFiles } from "../sources/files";
import { sha256 } from "../../support/digest";
import { patchedId } from "./files";
import { applyPatch, type Contents } from "./format";

export function contentsOf({ files }: PackageFiles): Contents {
  return new Map(files.map((file) => [file.path, file.read()]));
}

/**
 * The patch of each package. One whose version has left the graph goes to the highest version of
 * that name that has none, since an update must not drop a fix unnoticed.
 */
export function assignPatches(patchFiles: string[], { nodes }: Graph): Map<GraphNode, string> {
  const assigned = new Map<GraphNode, string>();
  const orphans = patchFiles.filter((file) => {
    const node = nodes.find(({ id }) => id === patchedId(file));
    if (node) assigned.set(node, file);
    return !node;
  });
  for (const file of orphans) {
    const heir = nodes.findLast(
      (node) => patchedId(file).startsWith(`${node.manifest.name}@`) && !assigned.has(node),
    );
    if (heir) assigned.set(heir, file);
  }
  return assigned;
}

export function patched(original: PackageFiles, file: string, id: string): PackageFiles {
  const text = readText(file);
  const contents = contentsOf(original);
  applyPatch(contents, text, file, id);
  return {
    fingerprint: sha256(original.fingerprint + text),
    folders: original.folders,
    files: [...contents].map(([path, bytes]) => fileInMemory(path, bytes)),
  };
}

export function withPatches(
  patchFiles: string[],
  graph: Graph,
  fetched: Map<GraphNode, PackageFiles>,
  warn: (warning: ErrorText) => void,
): Map<GraphNode, PackageFiles> {
  const files = new Map(fetched);
  const unused = new Set(patchFiles);
  for (const [node, file] of assignPatches(patchFiles, graph)) {
    unused.delete(file);
    const original = fetched.get(node);
    if (!original) continue;
    files.set(node, patched(original, file, node.id));
    if (patchedId(file) === node.id) continue;
    warn({
      message: `${displayPath(file)} was made for another version, and has been applied to \`${node.id}\``,
      hint: `If it is still needed, run \`studless patch ${node.manifest.name}\`. Otherwise delete it`,
    });
  }
  for (const file of unused)
    warn({ message: `${displayPath(file)} is for no package of this project`, hint: "Delete it" });
  return files;
}
