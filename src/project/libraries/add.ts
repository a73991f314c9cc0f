// Adds our libraries to a roblox-ts project.
import { existsSync, readdirSync, readFileSync, rmdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { writeAtomically } from "../../support/atomic-write";
import type { ErrorText } from "../../support/errors";
import { displayPath } from "../../support/paths";
import { nearestFolderWith } from "../compile/paths";
import { readTsConfig } from "../compile/tsconfig";
import { archivesFolder, librariesFor, type Library, SCOPE } from "./catalogue";
import { findClient, installWith, layoutAdvice } from "./client";
import { configureCompiler } from "./configure-compiler";
import { configureRojo } from "./configure-rojo";
import { libraryError } from "./errors";
import type { JsonEdit } from "./json-edit";
import { listedPackages } from "./listed";

/** Archives are kept in the project, so that a clone installs without Studless. */
export const VENDOR = "vendor";

export interface AddOptions {
  dev: boolean;
  offline: boolean;
  note(text: string): void;
  warn(text: ErrorText): void;
}

export function findRobloxTs(start: string): { folder: string; config: string } | undefined {
  const home = nearestFolderWith("tsconfig.json", start);
  const folder = home && nearestFolderWith("package.json", home);
  if (!home || !folder || !readTsConfig(join(home, "tsconfig.json"))) return undefined;
  return { folder, config: join(home, "tsconfig.json") };
}

/** Copies the archives into the project, and returns a function that takes that back. */
function vendorArchives(folder: string, libraries: Library[]): () => void {
  const vendor = join(folder, VENDOR);
  const undos = libraries.map(({ archive }) => {
    const file = join(vendor, archive);
    const before = existsSync(file) ? readFileSync(file) : undefined;
    writeAtomically(file, readFileSync(join(archivesFolder, archive)));
    return () => (before ? writeAtomically(file, before) : rmSync(file));
  });
  return () => {
    for (const undo of undos) undo();
    if (readdirSync(vendor).length === 0) rmdirSync(vendor);
  };
}

export function addLibraries(start: string, operands: string[], options: AddOptions): void {
  const libraries = librariesFor(operands);
  const project = findRobloxTs(resolve(start));
  if (!project) throw libraryError("not-roblox-ts", resolve(start));
  const { folder, config } = project;
  const manifest = join(folder, "package.json");
  const had = new Set(listedPackages(manifest));

  const added = libraries.map(({ name }) => name);
  const configure = (advise: (text: ErrorText) => void): JsonEdit[] => [
    configureCompiler(config, { folder, added, had, advise }),
    ...configureRojo(folder),
  ];
  // Tried first, so that a file that cannot be read stops this before anything changes.
  configure(() => {});
  const client = findClient(folder);

  const peers = libraries
    .flatMap((library) => Object.entries(library.peers))
    .filter(([name]) => !name.startsWith(`${SCOPE}/`) && !had.has(name))
    // The first alternative is what the library is built with.
    .map(([name, range]) => `${name}@${range.replace(/ \|\|.*/, "")}`);
  const ours = libraries.map(({ name, archive }) => `${name}@file:${VENDOR}/${archive}`);
  const undo = vendorArchives(folder, libraries);
  try {
    installWith(client, manifest, [...ours, ...peers], options);
  } catch (error) {
    undo();
    throw error;
  }

  options.note(
    `Added ${added.join(", ")} with ${client.name}. Commit ${VENDOR}/ with your project`,
  );
  const advice: ErrorText[] = [];
  // Read again, since a file may have been saved while the client worked.
  for (const edit of configure((text) => advice.push(text))) {
    edit.save();
    if (edit.changes.length > 0)
      options.note(`${displayPath(edit.file)}: ${edit.changes.join(", ")}`);
  }
  for (const text of [...advice, layoutAdvice(client) ?? []].flat()) options.warn(text);
}
