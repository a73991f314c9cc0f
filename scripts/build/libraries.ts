import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../src/support/paths";
import { whenChanged } from "./freshness";
import { stockPeers } from "./stock";
import { linkLibrary } from "./link-library";

const libraries = join(packageRoot, "libs");

const LINKER = ["link-library", "roblox-ts", "transformer"].map(
  (name) => `scripts/build/${name}.ts`,
);

/** The folders of `libs` that are packages. */
export function libraryNames(): string[] {
  return readdirSync(libraries).filter((name) => existsSync(join(libraries, name, "package.json")));
}

/** What a library is compiled from: its own sources, the shared ones, and its peers'. */
export function sourcesOf(name: string): string[] {
  const config = JSON.parse(readFileSync(join(libraries, name, "tsconfig.json"), "utf8")) as {
    compilerOptions: { rootDirs: string[] };
  };
  return [
    ...config.compilerOptions.rootDirs,
    "transformer",
    "types.luau",
    "tsconfig.json",
    "../tsconfig.base.json",
  ]
    .map((path) => join("libs", name, path))
    .filter((path) => existsSync(join(packageRoot, path)));
}

async function buildLibrary(name: string): Promise<void> {
  stockPeers(join(libraries, name));
  const step = {
    name: `lib-${name}`,
    inputs: [...sourcesOf(name), ...LINKER, ...(name === "harness" ? ["types"] : [])],
    output: join(libraries, name, "out"),
  };
  await whenChanged(step, () => linkLibrary(name));
}

export async function buildLibraries(): Promise<void> {
  await Promise.all(libraryNames().map(buildLibrary));
  // `studless test` runs Jest specs on this copy.
  const builtIn = join(packageRoot, "dist", "jest");
  rmSync(builtIn, { recursive: true, force: true });
  cpSync(join(libraries, "jest", "out"), builtIn, {
    recursive: true,
    filter: (path) => !path.endsWith(".ts"),
  });
}
