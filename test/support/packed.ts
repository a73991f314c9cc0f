import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import lockfile from "../../package-lock.json";
import manifest from "../../package.json";
import { packageRoot } from "../../src/support/paths";
import { npm } from "./npm";
import { sandbox } from "./sandbox";

/** Packs a copy: other tests write to `dist`, and npm 10 runs `prepare` even when told not to. */
async function pack() {
  const checkout = sandbox({
    "package.json": { ...manifest, scripts: {} },
    "dist/cli/compiled.v8": "",
    "dist/cli/half-written.v8.123": "",
  });
  for (const name of [".gitignore", ...manifest.files.filter((name) => !name.startsWith("!"))]) {
    const filter = (path: string) => !/\.v8(\.\d+)?$/.test(path);
    cpSync(join(packageRoot, name), checkout.path(name), { recursive: true, filter });
  }
  await npm(checkout, "pack");
  return checkout.path(`studless-${manifest.version}.tgz`);
}

/** Installs the tool from `npm pack`, away from this checkout, and returns its folder. */
export async function installPackedTool() {
  const tools = sandbox({ "package.json": { private: true } });
  // With the run-time dependencies in place npm needs no registry, and no other package is in reach.
  for (const [path, entry] of Object.entries(lockfile.packages)) {
    const isNeeded = path.startsWith("node_modules/") && !("dev" in entry || "link" in entry);
    if (isNeeded && existsSync(join(packageRoot, path))) {
      cpSync(join(packageRoot, path), tools.path(path), { recursive: true });
    }
  }
  // npm would fetch again any whose commands are not linked.
  await npm(tools, "rebuild");
  await npm(tools, "install", await pack());
  return tools.path("node_modules/studless");
}
