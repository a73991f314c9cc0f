// Checks the types of the tool, the engine and each library.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { packageRoot } from "../src/support/paths";
import { libraryNames } from "./build/libraries";

const tsc = join(packageRoot, "node_modules", "typescript", "bin", "tsc");

const libraries = libraryNames().map((name) => `libs/${name}`);

for (const project of [".", "engine", ...libraries, "libs/solid/transformer"]) {
  const args = [tsc, "-p", project, "--noEmit"];
  const { status } = spawnSync(process.execPath, args, { cwd: packageRoot, stdio: "inherit" });
  if (status !== 0) process.exitCode = 1;
}
