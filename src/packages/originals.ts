// What the packages in a project were before any edit, to tell edits by.
import { isIntact, readState } from "./link/state";
import { idAt, survey } from "./link/survey";
import { folderOf, type GraphNode, idOf } from "./model";
import type { Plan } from "./plan";
import type { PackageFiles } from "./sources/files";

/** The ids of the packages in a project that only their original files can show to be unedited. */
function unprovenPackages(folder: string, wanted: ReadonlySet<string>): string[] {
  const unwanted = survey(folder, () => true).packages.filter((path) => !wanted.has(idAt(path)));
  const installed = unwanted.length > 0 ? readState(folder)?.installed : undefined;
  return unwanted
    .filter((path) => !installed?.[path] || !isIntact(folder, installed[path]))
    .map(idAt);
}

/** By id: the packages as they are fetched and as they are patched, and those that are to go. */
export async function originalsOf(
  { graph, sources, locked = [] }: Plan,
  ...forms: Map<GraphNode, PackageFiles>[]
): Promise<Map<string, PackageFiles[]>> {
  const originals = new Map<string, PackageFiles[]>();
  for (const [{ id }, files] of forms.flatMap((form) => [...form]))
    originals.set(id, [...(originals.get(id) ?? []), files]);
  const known = new Set([...originals.keys(), ...locked.filter(({ source }) => source).map(idOf)]);
  const former = new Set(graph.roots.flatMap((root) => unprovenPackages(folderOf(root), known)));
  const fetch = async (id: string): Promise<void> => {
    const files = await sources.formerFiles(id);
    if (files) originals.set(id, [files]);
  };
  await Promise.all([...former].map(fetch));
  return originals;
}
