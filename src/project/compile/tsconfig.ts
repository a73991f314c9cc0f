import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, relative, resolve } from "node:path";
import { type Field, readJson } from "../json";
import { compileError } from "./errors";
import { commonFolder } from "./paths";

/** What a roblox-ts project's `tsconfig.json` says, with absolute paths. */
export interface TsConfig {
  file: string;
  /** The file, then those that it extends. */
  chain: string[];
  sourceFolders: string[];
  /** The folder that `outDir` mirrors. */
  rootDir: string;
  outDir: string;
  /** Where an incremental build remembers what it has emitted. */
  buildInfo: string | undefined;
  include: string[];
  exclude: string[];
  /** Defaults for the compiler's flags. */
  rbxts: Field;
}

function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

function findBase(file: string, name: string): string {
  const folders = name.startsWith(".") ? [dirname(file)] : createRequire(file).resolve.paths(name);
  const found = (folders ?? [])
    .map((folder) => resolve(folder, name))
    .flatMap((path) => [path, `${path}.json`])
    .map((path) =>
      statSync(path, { throwIfNoEntry: false })?.isDirectory() ? join(path, "tsconfig.json") : path,
    )
    .find(isFile);
  if (found) return found;
  try {
    // The package may name it in `exports`.
    return createRequire(file).resolve(name);
  } catch {
    throw compileError("no-base-config", file, name);
  }
}

/** A config and its bases, the strongest first. */
export function readChain(file: string, extenders: string[] = []): Field[] {
  if (extenders.includes(file)) return [];
  const config = readJson(file);
  const bases = config.get("extends");
  const names = typeof bases.value === "string" ? [bases] : bases.items().reverse();
  return [
    config,
    ...names.flatMap((name) => readChain(findBase(file, name.string()), [...extenders, file])),
  ];
}

export function compilerOption(chain: Field[], name: string): Field | undefined {
  return chain
    .map((config) => config.get("compilerOptions").get(name))
    .find((field) => field.isSet);
}

/** The absolute form of a path in the config in `folder`, or in one of its bases. */
export function pathIn(folder: string, field: Field): string {
  const path = field.string().replaceAll("\\", "/");
  return resolve(
    dirname(field.file),
    path.replace("${configDir}", () => folder),
  );
}

/** Returns nothing for TypeScript that is not meant for roblox-ts. */
export function readTsConfig(file: string): TsConfig | undefined {
  const chain = readChain(file);
  const folder = dirname(file);
  const option = (name: string): Field | undefined => compilerOption(chain, name);
  const pathOf = (field: Field): string => pathIn(folder, field);
  const pathsOf = (field: Field | undefined): string[] | undefined => field?.items().map(pathOf);
  const listed = (key: string): string[] | undefined =>
    pathsOf(chain.map((config) => config.get(key)).find((field) => field.isSet));
  const [root, outDir, infoFile] = ["rootDir", "outDir", "tsBuildInfoFile"]
    .map(option)
    .map((field) => field && pathOf(field));

  // The compiler refuses a project that lacks any of these.
  const sourceFolders = root ? [root] : pathsOf(option("rootDirs"));
  const hasRobloxTypes = pathsOf(option("typeRoots"))?.some((path) => basename(path) === "@rbxts");
  if (!hasRobloxTypes || !outDir || !sourceFolders?.length) return undefined;

  const isIncremental = ["incremental", "composite"].some((name) => option(name)?.value === true);
  const infoName = (root ? relative(root, file) : basename(file)).replace(/\.json$/, "");
  const files = listed("files");
  return {
    file,
    chain: chain.map((config) => config.file),
    sourceFolders,
    rootDir: commonFolder(sourceFolders),
    outDir,
    buildInfo: isIncremental ? (infoFile ?? resolve(outDir, `${infoName}.tsbuildinfo`)) : undefined,
    include: [...(files ?? []), ...(listed("include") ?? (files ? [] : [folder]))],
    exclude: listed("exclude") ?? [],
    rbxts: readJson(file).get("rbxts"),
  };
}
