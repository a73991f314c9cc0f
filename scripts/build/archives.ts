// Packs each library as npm would, for `studless add`.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { create } from "tar";
import {
  archivesFolder,
  cataloguePath,
  type Library,
  luauPackagesFolder,
} from "../../src/project/libraries/catalogue";
import { packageRoot, toPosix } from "../../src/support/paths";
import { filesBelow } from "./freshness";
import { libraryNames } from "./libraries";
import { luauLibraryNames } from "./models";

interface Manifest {
  name: string;
  version: string;
  files: string[];
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
}

/** Fixed, so that the same files give the same archive and a game's lockfile stays as it is. */
const PACKED_AT = new Date("2000-01-01T00:00:00Z");

async function pack(library: string): Promise<Library> {
  const cwd = join(packageRoot, "libs", library);
  const manifest = JSON.parse(readFileSync(join(cwd, "package.json"), "utf8")) as Manifest;
  const { name, version, peerDependencies = {}, peerDependenciesMeta = {} } = manifest;
  const peers = Object.fromEntries(
    Object.entries(peerDependencies).filter(([peer]) => !peerDependenciesMeta[peer]?.optional),
  );
  const archive = `studless-${library}-${version}.tgz`;
  const files = ["package.json", "README.md", ...manifest.files]
    .flatMap((part) => filesBelow(join(cwd, part)))
    .map((file) => toPosix(relative(cwd, file)));
  const file = join(archivesFolder, archive);
  await create(
    { file, cwd, prefix: "package", gzip: true, portable: true, mtime: PACKED_AT },
    files,
  );
  return { name, version, archive, peers };
}

function copyLuauPackage(name: string): void {
  for (const part of ["wally.toml", "default.project.json", "README.md", "out"]) {
    cpSync(join(packageRoot, "libs", name, part), join(luauPackagesFolder, name, part), {
      recursive: true,
      filter: (path) => !path.endsWith(".d.ts"),
    });
  }
}

export async function buildArchives(): Promise<void> {
  rmSync(archivesFolder, { recursive: true, force: true });
  mkdirSync(archivesFolder, { recursive: true });
  luauLibraryNames().forEach(copyLuauPackage);
  writeFileSync(cataloguePath, JSON.stringify(await Promise.all(libraryNames().map(pack))));
}
