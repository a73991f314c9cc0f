// roblox-ts writes no source maps. Our compiler's process keeps these in the cache in their place.
import { readFileSync } from "node:fs";
import { cacheFile, hash, writeToCache } from "./cache";

const VERSION = 1;

/** Where the Luau that was compiled from one TypeScript file came from. */
export interface CompiledLines {
  /** By compiled line, from the first. Negative for what the compiler made up, 0 for no line. */
  lines: number[];
  /** The line of each of the Luau's decisions in turn: negative for an operator's, 0 for none. */
  decisions: number[];
}

function stamp(sourceText: string): string {
  return `${VERSION} ${hash(sourceText.replaceAll("\r\n", "\n"))}`;
}

export function writeCompiledLines(source: string, text: string, compiled: CompiledLines): void {
  writeToCache(cacheFile("lines", source), { stamp: stamp(text), ...compiled });
}

function readIfCurrent(source: string, text: string, luau: string): CompiledLines | undefined {
  try {
    const stored = JSON.parse(readFileSync(cacheFile("lines", source), "utf8")) as CompiledLines & {
      stamp: string;
    };
    // Only lines are compared: layouts differ in their imports, and plugins may make random ids.
    const isCurrent =
      stored.stamp === stamp(text) && stored.lines.length === luau.split("\n").length;
    return isCurrent ? stored : undefined;
  } catch {
    return undefined;
  }
}

/** By source folder. Each compiles a project again for its lines alone. */
export const lineFinders = new Map<string, () => void>();

/** The user's own `rbxtsc` leaves no lines, so those are found when they are first wanted. */
export function readCompiledLines(
  source: string,
  text: string,
  luau: string,
  rootDir: string,
): CompiledLines | undefined {
  const known = readIfCurrent(source, text, luau);
  const find = lineFinders.get(rootDir);
  if (known || !find) return known;
  lineFinders.delete(rootDir);
  find();
  return readIfCurrent(source, text, luau);
}
