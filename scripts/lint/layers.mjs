// Which part of the repository may import which. docs/architecture.md gives the reasons.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const root = join(import.meta.dirname, "..", "..");

/** Each folder of `src`, with the others that it may import. */
const TOOL = {
  cli: [
    "doctor",
    "init",
    "explore",
    "testing",
    "play",
    "preview",
    "world",
    "project",
    "vm",
    "packages",
    "support",
  ],
  init: ["project", "packages", "support"],
  doctor: ["testing", "world", "project", "vm", "packages", "support"],
  explore: ["testing", "play", "trace", "world", "project", "vm", "support"],
  testing: ["trace", "preview", "world", "project", "vm", "support"],
  trace: ["preview", "world", "support"],
  play: ["trace", "world", "project", "vm", "support"],
  preview: ["world", "project", "vm", "support"],
  world: ["project", "vm", "support"],
  project: ["support"],
  vm: ["support"],
  packages: ["support"],
  support: [],
};

/** The parts of `registry/src`, lowest first. Each may import those of the rows above its own. */
const REGISTRY = [
  ["errors"],
  ["names", "database", "archives"],
  ["registry", "accounts"],
  ["index", "http"],
  ["packages"],
  ["search", "import"],
  ["api", "site"],
  ["app"],
  ["cli"],
];

/** The parts of `libs/jest/src`, in the same way. */
const JEST = [
  ["config", "file-settings", "snapshot-store", "support"],
  ["host"],
  ["mock"],
  ["modules", "timers"],
  ["expect"],
  ["snapshot"],
  ["jest-object", "expect-object"],
  ["runner"],
  ["index"],
];

/**
 * @typedef {object} Layer
 * @property {string} name
 * @property {string[]} paths The files and folders that it may import.
 * @property {string[]} [packages] The only packages that it may import, if they are limited.
 */

function toolLayer(folder) {
  const folders = [folder, ...(TOOL[folder] ?? [])].map((name) => `src/${name}`);
  return { name: `src/${folder}`, paths: [...folders, "types", "package.json"] };
}

const SHARED = ["kernel", "values"];
const TREE = [...SHARED, "side/tree"];
const GUI = [...TREE, "side/gui/state", "side/gui/styled", "side/gui/text"];
const GAME = [...SHARED, "cloud", "side", "game"];

/** Each part of `engine`, with the others that it may import. The first that fits a file counts. */
const ENGINE = {
  "host.d": ["kernel", "space"],
  "space.d": [],
  kernel: [],
  values: SHARED,
  cloud: SHARED,
  "side/tree": SHARED,
  "side/scripts": TREE,
  "side/gui/layout": GUI,
  "side/gui/display": [...GUI, "side/gui/layout"],
  "side/gui/input": [...GUI, "side/gui/layout", "side/gui/display"],
  "side/gui/state": TREE,
  "side/gui/styled": TREE,
  "side/gui/text": [...TREE, "side/gui/styled"],
  "side/space": [...TREE, "space", "side/net/replicas", "side/net/history"],
  "side/net": TREE,
  "side/api": [...SHARED, "cloud", "side"],
  "side/entry": [...SHARED, "cloud", "side"],
  game: [...SHARED, "cloud", "side/entry"],
  harness: GAME,
  drivers: [...GAME, "harness"],
  world: [...GAME, "harness", "drivers"],
};

function engineLayer(file) {
  const path = file.replace(/^engine\/|\.ts$/g, "");
  const part = Object.keys(ENGINE).find((name) => `${path}/`.startsWith(`${name}/`)) ?? path;
  const parts = new Set([part, "host", ...(ENGINE[part] ?? [])]);
  const paths = [...[...parts].map((name) => `engine/${name}`), "types"];
  return { name: `engine/${part}`, paths, packages: [] };
}

/** A part, and those of the rows above its own. */
function reachOf(rows, part) {
  const row = rows.findIndex((parts) => parts.includes(part));
  return [part, ...rows.slice(0, Math.max(row, 0)).flat()];
}

function jestLayer(part) {
  const paths = reachOf(JEST, part).map((name) => `libs/jest/src/${name}`);
  return { name: `libs/jest/src/${part}`, paths: [...paths, "libs/shared", "types"], packages: [] };
}

function registryLayer(part) {
  const parts = reachOf(REGISTRY, part);
  const shared = ["src/packages/index", "src/support", "registry/package.json"];
  return {
    name: `registry/src/${part}`,
    paths: [...parts.map((name) => `registry/src/${name}`), ...shared],
  };
}

function peersOf(library) {
  const manifest = join(root, "libs", library, "package.json");
  if (!existsSync(manifest)) return [];
  return Object.keys(JSON.parse(readFileSync(manifest, "utf8")).peerDependencies ?? {});
}

function libraryLayer(library, part) {
  const name = `libs/${library}`;
  if (library === "shared") return { name, paths: [name], packages: [] };
  // Tests and the compiler's plugin are not shipped to a game, and may use any package.
  if (part !== "src") return { name: `${name}/${part}`, paths: [name] };

  const peers = peersOf(library);
  const isOurs = (peer) => peer.startsWith("@studless/");
  const siblings = peers.filter(isOurs).map((peer) => `${peer.replace("@studless", "libs")}/src`);
  return {
    name,
    paths: [`${name}/src`, "libs/shared", ...siblings, "types"],
    packages: peers.filter((peer) => !isOurs(peer)),
  };
}

/**
 * @param {string} file A path from the repository's root, with forward slashes.
 * @returns {Layer | undefined} Nothing for scripts, tests and examples, which may import anything.
 */
export function layerOf(file) {
  const [top, folder, part, inner] = file.split("/");
  if (top === "src") return toolLayer(folder);
  if (top === "engine") return engineLayer(file);
  if (file.startsWith("libs/jest/src/")) return jestLayer(inner.replace(/\.ts$/, ""));
  if (top === "viewer") return { name: top, paths: [top, "types"], packages: [] };
  if (top === "libs") return libraryLayer(folder, part);
  if (top === "registry" && folder === "src") return registryLayer(part.replace(/\.ts$/, ""));
  return undefined;
}
