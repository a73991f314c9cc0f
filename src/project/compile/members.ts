// The packages of an npm, Yarn, Bun or pnpm workspace, which are linked and so need compiling too.
import { existsSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import picomatch from "picomatch";
import { toPosix } from "../../support/paths";
import { parseYaml } from "../formats/yaml";
import { isObject, readJson } from "../json";
import type { ProjectChoice } from "../workspace/choose";
import { readLayout } from "./layout";
import { foldersUpFrom, nearestFolderWith, realPath } from "./paths";

const DEPENDENCY_KEYS = ["dependencies", "devDependencies", "peerDependencies"];

function memberGlobs(folder: string): unknown {
  const [pnpm, manifest] = [join(folder, "pnpm-workspace.yaml"), join(folder, "package.json")];
  if (existsSync(pnpm)) {
    const settings = parseYaml(pnpm);
    return settings instanceof Map ? settings.get("packages") : undefined;
  }
  const listed = existsSync(manifest) ? readJson(manifest).get("workspaces").value : undefined;
  return isObject(listed) ? listed.packages : listed;
}

/** Returns a test for whether a real path is a member of the workspace around `start`. */
function memberTest(start: string): ((folder: string) => boolean) | undefined {
  for (const root of foldersUpFrom(start)) {
    const listed = memberGlobs(root);
    if (!Array.isArray(listed)) continue;
    const globs = listed.map((glob) => String(glob).replace(/(?<=^!?)\.\/|\/$/g, ""));
    const ignore = globs.filter((glob) => glob.startsWith("!")).map((glob) => glob.slice(1));
    const matches = picomatch(
      globs.filter((glob) => glob && !glob.startsWith("!")),
      { ignore: [...ignore, "**/node_modules/**"] },
    );
    return (folder) =>
      matches(toPosix(relative(realPath(root), folder))) &&
      existsSync(join(folder, "package.json"));
  }
  return undefined;
}

function installedDependencies(folder: string): string[] {
  const manifest = readJson(join(folder, "package.json"));
  const names = DEPENDENCY_KEYS.flatMap((key) => manifest.get(key).members()).map(({ key }) => key);
  const places = [...foldersUpFrom(folder)].map((each) => join(each, "node_modules"));
  return names.flatMap((name) => places.map((place) => join(place, name)).find(existsSync) ?? []);
}

/** The package whose tests are the one in `folder`, if they have it installed as a link. */
function linkedHolder(folder: string): string | undefined {
  const holder = nearestFolderWith("package.json", dirname(folder));
  const name = holder && readJson(join(holder, "package.json")).get("name").optionalString();
  if (!holder || !name) return undefined;
  return realPath(join(folder, "node_modules", name)) === realPath(holder) ? holder : undefined;
}

/**
 * The members that a package depends on, or whose folders its project maps, each after those that
 * it needs. `own` is the package's folder.
 */
export function membersNeeded(choice: ProjectChoice, own: string | undefined): string[] {
  const isMember = memberTest(choice.folder);
  if (!isMember) return [linkedHolder(choice.folder)].filter((holder) => holder !== undefined);
  const ordered: string[] = [];
  const seen = new Set(own === undefined ? [] : [realPath(own)]);
  const visit = (path: string): void => {
    const folder = realPath(path);
    if (seen.has(folder) || !isMember(folder)) return;
    seen.add(folder);
    installedDependencies(folder).forEach(visit);
    ordered.push(folder);
  };
  if (own !== undefined) installedDependencies(own).forEach(visit);
  for (const { path } of readLayout(choice.projectFile).mounts) {
    for (let above = path; above !== dirname(above); above = dirname(above)) visit(above);
  }
  return ordered;
}
