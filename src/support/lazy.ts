import { createRequire } from "node:module";
import { join } from "node:path";
import { packageRoot } from "./paths";

/** Loads a dependency at once, for code that cannot await. Most runs need none of these. */
export function loadPackage<Module>(name: string): Module {
  return createRequire(join(packageRoot, "package.json"))(name) as Module;
}
