// The npm client that a project uses.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { sync as spawnSync } from "cross-spawn";
import { type ErrorText, systemCode } from "../../support/errors";
import { readText } from "../../support/text";
import { foldersUpFrom } from "../compile/paths";
import { readJson } from "../json";
import { libraryError } from "./errors";

const CLIENTS = {
  pnpm: { lockfiles: ["pnpm-lock.yaml", "pnpm-workspace.yaml"], add: "add" },
  yarn: { lockfiles: ["yarn.lock"], add: "add" },
  bun: { lockfiles: ["bun.lock", "bun.lockb"], add: "add" },
  npm: { lockfiles: ["package-lock.json", "npm-shrinkwrap.json"], add: "install" },
};

type ClientName = keyof typeof CLIENTS;
const NAMES = Object.keys(CLIENTS) as ClientName[];

export interface Client {
  name: ClientName;
  /** The folder of its lockfile and settings: a workspace's root, or the project. */
  root: string;
}

export function findClient(project: string): Client {
  for (const root of foldersUpFrom(project)) {
    const manifest = join(root, "package.json");
    const declared = existsSync(manifest)
      ? readJson(manifest).get("packageManager").optionalString()
      : undefined;
    const name =
      NAMES.find((each) => declared?.startsWith(`${each}@`)) ??
      NAMES.find((each) => CLIENTS[each].lockfiles.some((file) => existsSync(join(root, file))));
    if (name) return { name, root };
  }
  return { name: "npm", root: project };
}

/** Rojo maps `node_modules/SCOPE`, so a package's own dependencies must lie there too. */
export function layoutAdvice({ name, root }: Client): ErrorText | undefined {
  const settings = [".npmrc", "pnpm-workspace.yaml", ".yarnrc.yml"]
    .map((file) => join(root, file))
    .filter((file) => existsSync(file))
    .map((file) => readText(file))
    .join("\n");
  if (name === "pnpm" && !/hoist/i.test(settings)) {
    return {
      message: "roblox-ts needs a flat node_modules",
      hint: "Put `node-linker=hoisted` in .npmrc, and run `pnpm install`",
    };
  }
  if (name === "yarn" && existsSync(join(root, ".pnp.cjs"))) {
    return {
      message: "roblox-ts needs a node_modules folder",
      hint: "Put `nodeLinker: node-modules` in .yarnrc.yml, and run `yarn`",
    };
  }
  return undefined;
}

export function installWith(
  { name }: Client,
  manifest: string,
  packages: string[],
  { dev, offline }: { dev: boolean; offline: boolean },
): void {
  const flags = [...(dev ? ["-D"] : []), ...(offline ? ["--offline"] : [])];
  const args = [CLIENTS[name].add, ...flags, ...packages];
  // Its output is progress, so all of it goes to stderr.
  const { status, error } = spawnSync(name, args, { cwd: dirname(manifest), stdio: [0, 2, 2] });
  if (systemCode(error) === "ENOENT") throw libraryError("no-client", name, manifest);
  if (status !== 0) throw libraryError("client-failed", [name, ...args].join(" "));
}
