// The libraries that come with the tool, as npm archives. None is fetched from a registry.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../support/paths";
import { libraryError } from "./errors";

export const SCOPE = "@studless";
export const archivesFolder = join(packageRoot, "dist", "libraries");
/** Those that also serve plain Luau, a folder each. */
export const luauPackagesFolder = join(archivesFolder, "luau");
export const cataloguePath = join(archivesFolder, "index.json");

export interface Library {
  name: string;
  version: string;
  /** Its file in `archivesFolder`. */
  archive: string;
  peers: Record<string, string>;
}

/** The libraries that `NAME[@VERSION]` operands ask for, and those of ours that they need. */
export function librariesFor(operands: string[]): Library[] {
  const all = JSON.parse(readFileSync(cataloguePath, "utf8")) as Library[];
  const wanted = new Set(
    operands.map((operand) => {
      const [name = "", version] = operand.split(/(?<=.)@/);
      const library = all.find((each) => each.name === name);
      if (!library)
        throw libraryError(
          "no-such-library",
          name,
          all.map((each) => each.name),
        );
      if (version !== undefined && version !== library.version) {
        throw libraryError("other-library-version", name, version, library.version);
      }
      return library;
    }),
  );
  // The set grows as it is read.
  for (const { peers } of wanted) {
    for (const library of all) if (library.name in peers) wanted.add(library);
  }
  return [...wanted];
}
