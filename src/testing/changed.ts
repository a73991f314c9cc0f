// Finds the specs that the changes in git may reach. Luau has no imports to read, but a script must
// spell the name of what it requires, or of a folder that it goes through.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { realPath } from "../project/compile/paths";
import type { InstanceNode } from "../project/tree";
import { readText } from "../support/text";
import type { Place } from "../world/place";
import { sourceFileOf, typeScriptOf } from "../world/typescript-sources";
import { type Spec, textOf } from "./discovery";
import { testError } from "./errors";
import type { Session } from "./session";
import { SCREENSHOTS_SUFFIX } from "./snapshots/locations";

/** Files that say how everything is built or run. */
const SETTINGS =
  /^(?:wally\.(?:toml|lock)|studless\.|package(?:-lock)?\.json$|pnpm-lock|yarn\.lock|bun\.lock|\.luaurc|\.config\.luau|\.darklua)|tsconfig.*\.json$|\.project\.jsonc?$/i;
const RUNS_SPECS = /\bTestBootstrap\b|\brunCLI\b|\bsetupFiles|\bglobalSetup\b/;
const WALKS_THE_TREE = /\bGet(?:Children|Descendants|Tagged)\b|\brequire\([^)]*(?:\[|\.\.)/;
/** A name that is handed to a function, or that ends one of Flamework's paths. */
const HANDED_OVER = /(?<![\w"])(\w+)\s*[),[]|"(\w+)" }/g;

function git(folder: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync("git", args, {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (status === 0) return stdout;
  throw testError("changes-unknown", error?.message ?? stderr.trim().split("\n")[0] ?? "");
}

/** Since the branch left `since`, with what is uncommitted and what is new. */
function changedFiles(folder: string, since: string): string[] {
  const root = git(folder, "rev-parse", "--show-toplevel").trim();
  const base = git(root, "merge-base", "--end-of-options", since, "HEAD").trim();
  const changed = git(root, "diff", "--name-only", "--no-renames", "-z", base, "--");
  const added = git(root, "ls-files", "--others", "--exclude-standard", "-z");
  return (changed + added)
    .split("\0")
    .filter(Boolean)
    .map((path) => realPath(join(root, path)));
}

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
  const folders = WALKS_THE_TREE.test(text)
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

export function specsReachedByChanges(session: Session, specs: Spec[], since: string): Spec[] {
  const { place } = session.world;
  const changed = new Set(changedFiles(session.workspace.folder, since));
  if ([...changed].some((file) => SETTINGS.test(basename(file)))) return specs;
  const isChanged = ({ files }: InstanceNode): boolean =>
    files.some((file) => changed.has(realPath(sourceFileOf(file))));
  const setup = session.setupFiles.map((file) => session.world.files.scriptAt(file));
  const own = place.nodes.filter((node) => !session.scripts.isForeign(node));
  const reached = new Set(own.filter(isChanged));
  // Any spec may look at a model, or at a value.
  if ([...reached].some(({ source }) => !source)) return specs;

  // What is gone, or lies outside the project, has only its name.
  const names = [...changed].map(nameOfFile);
  const folders = new Set<string>();
  const gone = [...changed].filter(
    (file) => /\.(?:luau?|tsx?|jsonc?|toml|ya?ml|csv|txt|rbxmx?)$/.test(file) && !existsSync(file),
  );
  for (const file of gone) folders.add(basename(dirname(file)));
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
