import { cpSync, existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../src/support/paths";
import { whenChanged } from "./freshness";
import { linkLibrary } from "./link-library";

const libraries = join(packageRoot, "libs");

/** The folders of `libs` that are packages. */
export function libraryNames(): string[] {
  return readdirSync(libraries).filter((name) => existsSync(join(libraries, name, "package.json")));
}

export async function buildLibraries(): Promise<void> {
  for (const name of libraryNames()) {
    const sources = [`${name}/src`, `${name}/types.luau`, "shared", "tsconfig.base.json"]
      .filter((path) => existsSync(join(libraries, path)))
      .map((path) => `libs/${path}`);
    const step = {
      name: `lib-${name}`,
      inputs: [...sources, "types", "scripts/build"],
      output: join(libraries, name, "out"),
    };
    await whenChanged(step, () => linkLibrary(name));
  }
  // `studless test` runs Jest specs on this copy.
  const builtIn = join(packageRoot, "dist", "jest");
  rmSync(builtIn, { recursive: true, force: true });
  cpSync(join(libraries, "jest", "out"), builtIn, {
    recursive: true,
    filter: (path) => !path.endsWith(".ts"),
  });
}
