import { existsSync } from "node:fs";
import { join } from "node:path";
import { findInAnyCase } from "../../support/find-file";
import { attempt, type Context } from "../context";
import { readPath } from "../files";
import { parseToml } from "../formats/toml";
import { isObject } from "../json";
import type { InstanceNode } from "../tree";
import { adopt, type InstancePath, linksTo, reach, STORAGE } from "./mount";

const REALMS = [
  { name: "Packages", placeKey: "shared-packages", service: "ReplicatedStorage" },
  { name: "ServerPackages", placeKey: "server-packages", service: "ServerScriptService" },
  { name: "DevPackages", placeKey: "dev-packages", service: "ReplicatedStorage" },
];

export const PACKAGE_FOLDERS = REALMS.map(({ name }) => name);

/** Reads a `[place]` value, such as `game:GetService("ReplicatedStorage").Packages`. */
export function parsePlacePath(expression: unknown): InstancePath | undefined {
  if (typeof expression !== "string") return undefined;
  const rooted = expression.trim().replace(/^workspace\b/, "game.Workspace");
  const steps = [...rooted.matchAll(/\.\s*(\w+)|(["'])(.*?)\2/g)];
  const path = steps.map(([, name, , quoted]) => name ?? quoted ?? "");
  return /^game\b/.test(rooted) && path.length > 0 ? path : undefined;
}

/**
 * Mounts each package folder where the links between realms expect it. Each dependency also gets a
 * link in ReplicatedStorage: an installed library finds its dependencies as its siblings.
 */
export function mountWallyPackages(
  context: Context,
  game: InstanceNode,
  folder: string,
  library?: InstanceNode,
): void {
  // A library that is such a folder itself would have each of its modules twice.
  const realms = REALMS.filter(
    ({ name }) => library?.folder !== join(folder, name) && existsSync(join(folder, name)),
  );
  if (realms.length === 0) return;
  const manifest = findInAnyCase(folder, "wally.toml") ?? join(folder, "wally.toml");
  const place = existsSync(manifest) && attempt(context, manifest, () => parseToml(manifest).place);

  for (const { name, placeKey, service } of realms) {
    const packages = readPath(context, join(folder, name));
    if (!packages) continue;
    const home = parsePlacePath(isObject(place) && place[placeKey]) ?? [service, name];
    const mounted = reach(game, home);
    mounted.folder ??= packages.folder;
    adopt(mounted, packages.children);
    for (const beside of [[...STORAGE, name], STORAGE]) {
      adopt(reach(game, beside), linksTo(home, packages.children, manifest));
    }
  }
  // Specs often require their own library as a game would.
  if (library) adopt(reach(game, [...STORAGE, "Packages"]), linksTo(STORAGE, [library], manifest));
}
