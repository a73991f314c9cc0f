import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { writeAtomically } from "../../support/atomic-write";
import { findNodes } from "../inspect";
import { installError } from "../install-errors";
import { filesAt } from "../link/edits";
import { readState } from "../link/state";
import { idAt, survey } from "../link/survey";
import { folderOf, type Graph, type GraphNode } from "../model";
import type { Plan } from "../plan";
import type { PackageProject } from "../project";
import { assignPatches, contentsOf, patched } from "./apply";
import { patchError } from "./errors";
import { patchFileFor } from "./files";
import { makePatch } from "./format";

/** What file managers leave in any folder that they show. */
const LITTER = /(^|\/)(\.DS_Store|Thumbs\.db|desktop\.ini)$/;

function onlyNode(graph: Graph, query: string): GraphNode {
  const [node, ...others] = findNodes(graph, query);
  if (!node)
    throw installError(
      "not-in-graph",
      query,
      graph.nodes.map(({ manifest }) => manifest.name),
    );
  if (others.length > 0)
    throw patchError(
      "patch-which",
      [node, ...others].map(({ id }) => id),
    );
  if (node.source.kind === "path") throw patchError("patch-of-folder", node.id, node.source.folder);
  return node;
}

/**
 * Writes how an installed package differs from its original as its patch, or removes a patch whose
 * edits have been undone.
 */
export async function savePatch(
  project: PackageProject,
  { graph, sources }: Plan,
  query: string,
): Promise<{ file: string; isRemoved: boolean }> {
  const node = onlyNode(graph, query);
  const { id } = node;
  const original = await sources.filesOf(node);
  const oldFile = assignPatches(project.patchFiles, graph).get(node);
  const expected = oldFile ? patched(original, oldFile, id) : original;
  const before = contentsOf(original);

  const copies = project.members.map(folderOf).flatMap((member) => {
    const paths = survey(member, () => true).packages.filter((path) => idAt(path) === id);
    return paths.map((path) => {
      // A copy that lacks the present patch would undo it.
      const installed = readState(member)?.installed[path]?.content ?? original.fingerprint;
      if (installed !== expected.fingerprint) throw patchError("patch-not-installed", id);
      const folder = join(member, path);
      const names = filesAt(member, path).map((file) => file.slice(path.length + 1));
      const kept = names.filter((name) => before.has(name) || !LITTER.test(name));
      const after = new Map(kept.map((name) => [name, readFileSync(join(folder, name))]));
      return { folder, text: makePatch(before, after, folder) };
    });
  });
  const [first] = copies;
  if (!first) throw patchError("patch-not-installed", id);
  const unedited = makePatch(before, contentsOf(expected), first.folder);
  const edited = copies.filter(({ text }) => text !== unedited);
  if (new Set(edited.map(({ text }) => text)).size > 1)
    throw patchError(
      "patch-copies-differ",
      id,
      edited.map(({ folder }) => folder),
    );

  const { text } = edited[0] ?? first;
  const file = patchFileFor(project.folder, id);
  if (text === "" && !oldFile) throw patchError("nothing-to-patch", id, first.folder);
  if (text !== "") writeAtomically(file, text);
  if (oldFile && (text === "" || oldFile !== file)) rmSync(oldFile);
  return { file: text === "" ? (oldFile ?? file) : file, isRemoved: text === "" };
}
