// Leads from the Luau that roblox-ts wrote back to the files that people edit.
import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { isWithin } from "../project/compile/paths";
import { readTsConfig, type TsConfig } from "../project/compile/tsconfig";
import { loadParser } from "../project/lazy";
import { readText } from "../support/text";
import { markedLines } from "./line-marks";

const CONFIG_NAME = /^tsconfig.*\.json$/;

/** One compile, or one checkout, writes its files within about this long, in any order. */
const SAME_WRITE_MS = 1000;

/** The line of the source that a compiled line came from. The compiler's own lines have none. */
export type LineMap = (compiledLine: number) => number | undefined;

const configsByFolder = new Map<string, TsConfig[]>();
const sources = new Map<string, string>();
const lineMaps = new Map<string, LineMap | undefined>();

function configsIn(folder: string): TsConfig[] {
  if (!existsSync(join(folder, "tsconfig.json"))) return [];
  const names = readdirSync(folder).filter((name) => CONFIG_NAME.test(name));
  return names.flatMap((name) => {
    try {
      return readTsConfig(join(folder, name)) ?? [];
    } catch {
      // Compiling says what is wrong with it.
      return [];
    }
  });
}

/** The roblox-ts configs in and above a folder, the nearest first. */
export function tsConfigsAbove(folder: string): TsConfig[] {
  let configs = configsByFolder.get(folder);
  if (!configs) {
    const parent = dirname(folder);
    configs = [...configsIn(folder), ...(parent === folder ? [] : tsConfigsAbove(parent))];
    configsByFolder.set(folder, configs);
  }
  return configs;
}

function candidates({ rootDir, outDir }: TsConfig, compiledFile: string): string[] {
  const copied = join(rootDir, compiledFile.slice(outDir.length));
  const stem = /^(.*)\.luau?$/.exec(basename(copied))?.[1];
  if (stem === undefined) return [copied];
  const names = [stem.replace(/^init(?=\.|$)/, "index"), stem];
  const typed = names.flatMap((name) => [`${name}.ts`, `${name}.tsx`]);
  return [copied, ...typed.map((name) => join(dirname(copied), name))];
}

/** The file that roblox-ts compiled or copied to make this one, else this one. Both are absolute. */
export function sourceFileOf(compiledFile: string): string {
  const configs = tsConfigsAbove(dirname(compiledFile));
  if (configs.length === 0) return compiledFile;
  let source = sources.get(compiledFile);
  if (source === undefined) {
    const writers = configs.filter(({ outDir }) => isWithin(compiledFile, outDir));
    source = writers.flatMap((config) => candidates(config, compiledFile)).find(existsSync);
    sources.set(compiledFile, (source ??= compiledFile));
  }
  return source;
}

function readLineMarks(compiledFile: string, sourceFile: string): LineMap | undefined {
  if (!sourceFile.endsWith(".tsx")) return undefined;
  if (statSync(sourceFile).mtimeMs > statSync(compiledFile).mtimeMs + SAME_WRITE_MS)
    return undefined;
  const lines = markedLines(readText(compiledFile), basename(sourceFile));
  return lines.size > 0 ? (line) => lines.get(line) : undefined;
}

function readLineMap(compiledFile: string, sourceFile: string): LineMap | undefined {
  const mapFile = `${compiledFile}.map`;
  const [mapped, compiled, edited] = [mapFile, compiledFile, sourceFile].map(
    (file) => statSync(file).mtimeMs,
  ) as [number, number, number];
  // A map that an earlier compile left behind would give wrong lines.
  if (Math.max(compiled, edited) > mapped + SAME_WRITE_MS) return undefined;

  const { TraceMap, eachMapping } = loadParser("@jridgewell/trace-mapping");
  const map = new TraceMap(readText(mapFile));
  const isOurs = (source: string): boolean =>
    map.sources.length === 1 || resolve(dirname(mapFile), source) === sourceFile;
  const lines = new Map<number, number>();
  eachMapping(map, ({ generatedLine, source, originalLine }) => {
    if (source !== null && isOurs(source) && !lines.has(generatedLine))
      lines.set(generatedLine, originalLine);
  });
  return lines.size > 0 ? (line) => lines.get(line) : undefined;
}

/** How lines lead to those of `sourceFileOf`. Nothing for TypeScript without a sound source map. */
export function lineMapOf(compiledFile: string): LineMap | undefined {
  const sourceFile = sourceFileOf(compiledFile);
  if (!/\.tsx?$/.test(sourceFile)) return (line) => line;
  if (!lineMaps.has(compiledFile)) {
    try {
      // Marks come first: a map would be of the text that the plugin printed.
      const marks = readLineMarks(compiledFile, sourceFile);
      lineMaps.set(compiledFile, marks ?? readLineMap(compiledFile, sourceFile));
    } catch {
      // It is absent or damaged. The compiled lines are still true.
      lineMaps.set(compiledFile, undefined);
    }
  }
  return lineMaps.get(compiledFile);
}

/** Drops what was read, for a process that outlives a compile. */
export function forgetTypeScriptSources(): void {
  for (const cache of [configsByFolder, sources, lineMaps]) cache.clear();
}
