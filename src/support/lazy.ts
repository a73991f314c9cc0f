import { createRequire } from "node:module";
import { join } from "node:path";
import { packageRoot } from "./paths";

const loaded = new Map<string, unknown>();

/** Loads a dependency at once, for code that cannot await. Most runs need none of these. */
export function loadPackage<Module>(name: string): Module {
  if (!loaded.has(name)) loaded.set(name, createRequire(join(packageRoot, "package.json"))(name));
  return loaded.get(name) as Module;
}
