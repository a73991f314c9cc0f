// Checks the types of the tool, the engine and each library.
import { join } from "node:path";
import { packageRoot } from "../src/support/paths";
import { libraryNames } from "./build/libraries";
import { runNodeTool } from "./build/node-tool";

const tsc = join(packageRoot, "node_modules", "typescript", "bin", "tsc");

const libraries = libraryNames().map((name) => `libs/${name}`);

for (const project of [".", "engine", "viewer", ...libraries, "libs/solid/transformer"]) {
  // Writing the engine's record would make its next build skip what has changed.
  void runNodeTool(tsc, "-p", project, "--noEmit", "--incremental", "false").then((passes) => {
    if (!passes) process.exitCode = 1;
  });
}
