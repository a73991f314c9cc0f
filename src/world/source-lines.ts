import { existsSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { readCompiledLines } from "../project/compile/line-maps";
import { loadParser } from "../project/lazy";
import { readText } from "../support/text";

/** One compile, or one checkout, writes its files within about this long, in any order. */
const SAME_WRITE_MS = 1000;

export interface SourceLines {
  /** The source line of a compiled one. Negative where the compiler made the code up. */
  lineOf(compiledLine: number): number | undefined;
  /** As in `CompiledLines`. Without it, each of the Luau's decisions counts. */
  decisions?: number[];
}

function isNewer(file: string, than: string): boolean {
  return statSync(file).mtimeMs > statSync(than).mtimeMs + SAME_WRITE_MS;
}

/** One that a fork of the compiler wrote beside its output. */
function readSourceMap(compiledFile: string, sourceFile: string): Map<number, number> | undefined {
  const mapFile = `${compiledFile}.map`;
  // A map that an earlier compile left behind would give wrong lines.
  if (!existsSync(mapFile) || isNewer(compiledFile, mapFile) || isNewer(sourceFile, mapFile))
    return undefined;
  const { TraceMap, eachMapping } = loadParser("@jridgewell/trace-mapping");
  const map = new TraceMap(readText(mapFile));
  const isOurs = (source: string): boolean =>
    map.sources.length === 1 || resolve(dirname(mapFile), source) === sourceFile;
  const lines = new Map<number, number>();
  eachMapping(map, ({ generatedLine, source, originalLine }) => {
    if (source !== null && isOurs(source) && !lines.has(generatedLine))
      lines.set(generatedLine, originalLine);
  });
  return lines;
}

export function readSourceLines(
  compiledFile: string,
  sourceFile: string,
  rootDir: string,
): SourceLines | undefined {
  try {
    const luau = readText(compiledFile);
    const ours = readCompiledLines(sourceFile, readText(sourceFile), luau, rootDir);
    if (ours)
      return { lineOf: (line) => ours.lines[line - 1] || undefined, decisions: ours.decisions };
    const lines = readSourceMap(compiledFile, sourceFile);
    return lines?.size ? { lineOf: (line) => lines.get(line) } : undefined;
  } catch {
    // A file is absent or damaged. The compiled lines are still true.
    return undefined;
  }
}
