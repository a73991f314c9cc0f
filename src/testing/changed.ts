// Finds the specs that the changes in git may reach. Luau has no imports to read, but a script must
// spell the name of what it requires, or of a folder that it goes through.
import { basename, dirname } from "node:path";
import { realPath, tryStat } from "../project/compile/paths";
import type { InstanceNode } from "../project/tree";
import { readText } from "../support/text";
import type { Place } from "../world/place";
import { sourceFileOf, typeScriptOf } from "../world/typescript-sources";
import { type Spec, textOf } from "./discovery";
import { changedFiles } from "./git-changes";
import type { Session } from "./session";
import { SCREENSHOTS_SUFFIX } from "./snapshots/locations";

/** Files that say how everything is built or run. */
const SETTINGS =
  /^(?:wally\.(?:toml|lock)|studless\.|package(?:-lock)?\.json$|pnpm-lock|yarn\.lock|bun\.lock|\.luaurc|\.config\.luau|\.darklua)|tsconfig.*\.json$|\.project\.jsonc?$/i;
const RUNS_SPECS = /\bTestBootstrap\b|\brunCLI\b|\bsetupFiles|\bglobalSetup\b/;
const CODE = /\.(?:luau?|tsx?)$/;
const DATA = /\.(?:jsonc?|toml|ya?ml|csv|txt|rbxmx?)$/;
/** A `require` of a variable, or of a path that is put together. */
const COMPUTED_REQUIRE = /\brequire(?:,|\(\s*\w+\s*\)|\([^)]*(?:\[[^"']|["'] *\.\.|`))/;
/** A name that is walked or handed to a function, or that ends one of Flamework's paths. */
const HANDED_OVER = /(?<![\w"])(\w+)\s*(?:[),[]|:Get(?:Children|Descendants))|"(\w+)" }/g;

interface Script {
  node: InstanceNode;
  text: string;
  words: Set<string>;
  /** The names of the folders whose every module it may load. */
  folders: Set<string>;
}

function readScript(place: Place, node: InstanceNode): Script {
  // Compiled Luau has lost the imports of constants.
  const origin = typeScriptOf(node.source?.file ?? "");
  const text = textOf(node) + (origin ? readText(origin.file) : "");
  const words = new Set(text.match(/\w+/g));
  const folders = COMPUTED_REQUIRE.test(text)
    ? [...words]
    : Array.from(textOf(node).matchAll(HANDED_OVER), ([, name, quoted]) => name ?? quoted ?? "");
  const [parent, above] = place.ancestorsOf(node);
  if (folders.includes("script") && !origin) folders.push(node.name);
  if (folders.includes("Parent") && !origin) folders.push(parent?.name ?? "", above?.name ?? "");
  return { node, text, words, folders: new Set(folders) };
}

function nameOfFile(file: string): string {
  const name = basename(file).replace(/(?:\.(?:server|client|meta|model|snap|d))?\.\w+$/, "");
  return /^(?:init|index)$/.test(name) || dirname(file).endsWith(SCREENSHOTS_SUFFIX)
    ? basename(dirname(file), SCREENSHOTS_SUFFIX)
    : name;
}

/** Whether a file that makes none of the project's own instances may matter all the same. */
function mayReachAll(file: string): boolean {
  const stats = tryStat(file);
  // A folder is a submodule. Code may be a linked package's, or a runner's.
  return stats !== undefined && (stats.isDirectory() || CODE.test(file));
}

export function specsReachedByChanges(session: Session, specs: Spec[], since: string): Spec[] {
  const { place } = session.world;
  const changed = changedFiles(session.workspace.folder, since);
  const own = place.nodes.filter((node) => !session.scripts.isForeign(node));
  const owners = new Map(
    own.flatMap((node) => node.files.map((file) => [realPath(sourceFileOf(file)), node] as const)),
  );
  // Any spec may look at a model, or at a value.
  const isForAll = (file: string): boolean =>
    SETTINGS.test(basename(file)) ||
    (owners.has(file) ? !owners.get(file)?.source : mayReachAll(file));
  if (changed.some(isForAll)) return specs;

  const setup = session.setupFiles.map((file) => session.world.files.scriptAt(file));
  const reached = new Set(changed.flatMap((file) => owners.get(file) ?? []));
  // What is gone has left only its name, and that of its folder.
  const names = changed.map(nameOfFile);
  const gone = changed.filter((file) => (CODE.test(file) || DATA.test(file)) && !tryStat(file));
  const folders = new Set(gone.map((file) => basename(dirname(file))));
  const specNodes = new Set(specs.map(({ node }) => node));
  let waiting = own.filter(({ source }) => source).map((node) => readScript(place, node));
  const dependsOnChange = ({ node, text, words, folders: walked }: Script): boolean =>
    reached.has(node) ||
    names.some(
      (name) => name === node.name || (/^\w+$/.test(name) ? words.has(name) : text.includes(name)),
    ) ||
    [...folders].some((name) => walked.has(name)) ||
    (words.has("startServer") && (reached.size > 0 || gone.length > 0));

  for (let found; (found = waiting.filter(dependsOnChange)).length > 0;) {
    names.length = 0;
    for (const { node, text } of found) {
      const reachesAll =
        setup.includes(node) ||
        /^(?:init\.spec|jest\.config)$/.test(node.name) ||
        RUNS_SPECS.test(text);
      if (reachesAll) return specs;
      reached.add(node);
      if (specNodes.has(node)) continue;
      names.push(node.name);
      for (const { name } of place.ancestorsOf(node)) folders.add(name);
    }
    waiting = waiting.filter(({ node }) => !reached.has(node));
  }
  return specs.filter(({ node }) => reached.has(node));
}
