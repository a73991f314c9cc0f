// Which folders darklua writes, and from what. Tests run the sources, which are never stale.
import { existsSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { namesIn } from "../support/find-file";
import { commandLines } from "./commands";
import { isWithin } from "./compile/paths";
import { CONFIG_NAME } from "./darklua";

const USUAL_OUTPUTS = ["dist", "build", "out"];
const PROCESS = /\bdarklua\s+process\s+([^&|;\n]*)/g;
const FLAG = /(?:^|\s)(?:(?:-c|--config(?:-path)?|--format)[ =]\S+|-[\w-]+)/g;

export interface DarkluaBuild {
  source: string;
  output: string;
}

/** A source that roblox-ts writes, or that holds TypeScript, is the compiler's business. */
function holdsLuau(folder: string): boolean {
  const names = namesIn(folder);
  return names.length > 0 && !names.some((name) => /(?<!\.d)\.tsx?$/.test(name));
}

function scriptedBuilds(root: string): DarkluaBuild[] {
  const calls = commandLines(root).flatMap((line) => [...line.matchAll(PROCESS)]);
  return calls.flatMap(([, rest = ""]) => {
    const words = rest.replace(FLAG, "").replace(/["',]/g, "").trim().split(/\s+/);
    const [source, output] = words.map((word) => resolve(root, word.replaceAll("\\", "/")));
    return source && output && !isWithin(source, output) ? { source, output } : [];
  });
}

/** As the project's scripts say, or else from `src` to a folder with one of the usual names. */
export function darkluaBuilds(root: string): DarkluaBuild[] {
  const names = namesIn(root);
  if (!names.some((name) => CONFIG_NAME.test(name))) return [];
  if (
    existsSync(join(root, "node_modules", "roblox-ts")) &&
    existsSync(join(root, "tsconfig.json"))
  )
    return [];
  const usual = USUAL_OUTPUTS.map((name) => ({
    source: join(root, "src"),
    output: join(root, name),
  }));
  return [...scriptedBuilds(root), ...usual].filter(({ source }) => holdsLuau(source));
}

/** The source of a path that darklua writes. Any other path is its own. */
export function sourceOf(path: string, builds: DarkluaBuild[]): string {
  const sources = builds
    .filter(({ output }) => isWithin(path, output))
    // The second is for a build that copies `src` to `dist/src`.
    .flatMap(({ source, output }) =>
      [source, join(source, "..")].map((base) => join(base, relative(output, path))),
    );
  return sources.find((source) => existsSync(source)) ?? path;
}
