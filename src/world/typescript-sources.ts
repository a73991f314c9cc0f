// Leads from the Luau that roblox-ts wrote back to the files that people edit.
import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { unmoved } from "../project/compile/moves";
import { isWithin } from "../project/compile/paths";
import { readTsConfig, type TsConfig } from "../project/compile/tsconfig";
import { readSourceLines, type SourceLines } from "./source-lines";

const CONFIG_NAME = /^tsconfig.*\.json$/;

/** A file that people edit, and the project that compiles or copies it. */
export interface Origin {
  file: string;
  config: TsConfig;
}

const configsByFolder = new Map<string, TsConfig[]>();
const origins = new Map<string, Origin | undefined>();
const sourceLines = new Map<string, SourceLines | undefined>();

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
function tsConfigsAbove(folder: string): TsConfig[] {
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

function originOf(compiledFile: string): Origin | undefined {
  const usual = unmoved(compiledFile);
  const configs = tsConfigsAbove(dirname(usual));
  if (configs.length > 0 && !origins.has(usual)) {
    const found = configs
      .filter(({ outDir }) => isWithin(usual, outDir))
      .flatMap((config) => candidates(config, usual).map((file) => ({ file, config })));
    origins.set(
      usual,
      found.find(({ file }) => existsSync(file)),
    );
  }
  return origins.get(usual);
}

/** The file that roblox-ts compiled or copied to make this one, else this one. Both are absolute. */
export function sourceFileOf(compiledFile: string): string {
  return originOf(compiledFile)?.file ?? compiledFile;
}

/** Nothing for Luau that was not compiled from TypeScript. */
export function typeScriptOf(compiledFile: string): Origin | undefined {
  const origin = originOf(compiledFile);
  return origin && /\.tsx?$/.test(origin.file) ? origin : undefined;
}

/** How a compiled file's lines lead to those of its TypeScript, if that is known. */
export function sourceLinesOf(compiledFile: string): SourceLines | undefined {
  const origin = typeScriptOf(compiledFile);
  if (origin && !sourceLines.has(compiledFile))
    sourceLines.set(
      compiledFile,
      readSourceLines(compiledFile, origin.file, origin.config.rootDir),
    );
  return sourceLines.get(compiledFile);
}

/** Drops what was read, for a process that outlives a compile. */
export function forgetTypeScriptSources(): void {
  for (const cache of [configsByFolder, origins, sourceLines]) cache.clear();
}
