import type { InstanceNode } from "../project/tree";
import { displayPath } from "../support/paths";
import { readText } from "../support/text";
import { linesBeforeHoisting } from "./compiled-scripts";
import { sourceFileOf, sourceLinesOf, typeScriptOf } from "./typescript-sources";

export interface StackFrame {
  /** The file, or the chunk's name where no file is known. */
  file: string;
  line: number;
  /** The TypeScript that `file` was compiled from, where no source map gives the line in it. */
  compiledFrom?: string;
  functionName?: string | undefined;
  /** Reads the text that `line` counts in. Only the project's own scripts have this. */
  readSource?: (() => string) | undefined;
}

/** A Luau error, told in terms of files. */
export interface Failure {
  message: string;
  /** Innermost first. */
  frames: StackFrame[];
}

export interface ScriptIndex {
  scriptsByChunkName: ReadonlyMap<string, InstanceNode>;
  /** Whether a script is somebody else's, so that a code frame should not show it. */
  isForeign(script: InstanceNode): boolean;
  /** Whether a script is only machinery, such as the test framework, and not worth a line. */
  isHidden(script: InstanceNode): boolean;
}

const STACK_LINE = /^(.+):(\d+)(?: function (\S+))?$/;
/** These ship without their TypeScript, and their frames would crowd out the game's own. */
const OUR_LIBRARY = /[\\/]node_modules[\\/]@studless[\\/]/;
const POSITION = /:(\d+): /g;

function inSourceFile(frame: StackFrame): StackFrame {
  const file = sourceFileOf(frame.file);
  if (!typeScriptOf(frame.file)) return { ...frame, file };
  const compiledLine = linesBeforeHoisting(frame.file)(frame.line);
  const line = sourceLinesOf(frame.file)?.lineOf(compiledLine);
  if (line === undefined) return { ...frame, line: compiledLine, compiledFrom: file };
  return { ...frame, file, line: Math.abs(line), readSource: () => readText(file) };
}

function frameAt(scripts: ScriptIndex, chunk: string, line: number, name?: string): StackFrame {
  const script = scripts.scriptsByChunkName.get(chunk);
  const source = script?.source;
  // A script inside a model file has no file of its own to point at.
  if (!script || !source || !/\.luau?$/.test(source.file)) {
    const own = script && !scripts.isForeign(script) ? source : undefined;
    return { file: chunk, line, functionName: name, readSource: own && (() => own.read()) };
  }
  const frame = { file: source.file, line, functionName: name };
  if (scripts.isForeign(script)) return frame;
  return inSourceFile({ ...frame, readSource: () => source.read() });
}

/** Finds the `Chunk.Name:12: ` that Luau puts before a message, perhaps after other words. */
function findPosition(text: string, scripts: ScriptIndex): [number, number, string, number] | null {
  for (const match of text.matchAll(POSITION)) {
    for (let start = 0; start < match.index; start = text.indexOf(" ", start) + 1 || Infinity) {
      const chunk = text.slice(start, match.index);
      const isKnown = scripts.scriptsByChunkName.has(chunk) || chunk.startsWith("studless/");
      if (isKnown) return [start, match.index + match[0].length, chunk, Number(match[1])];
    }
  }
  return null;
}

/** Splits an error and its traceback into a message and frames. */
export function parseFailure(text: string, scripts: ScriptIndex): Failure {
  const message: string[] = [];
  const frames: StackFrame[] = [];
  const addFrame = (chunk: string, line: number, name?: string): void => {
    const script = scripts.scriptsByChunkName.get(chunk);
    if (chunk.startsWith("studless/") || (script && scripts.isHidden(script))) return;
    const frame = frameAt(scripts, chunk, line, name);
    const same = frames.find((seen) => seen.file === frame.file && seen.line === frame.line);
    if (same) same.functionName ??= name;
    else frames.push(frame);
  };

  for (const line of text.split("\n")) {
    const [, chunk = "", number, name] = STACK_LINE.exec(line) ?? [];
    if (scripts.scriptsByChunkName.has(chunk) || /^(studless\/|\[string ")/.test(chunk)) {
      addFrame(chunk, Number(number), name);
      continue;
    }
    const position = findPosition(line, scripts);
    if (position) addFrame(position[2], position[3]);
    message.push(position ? line.slice(0, position[0]) + line.slice(position[1]) : line);
  }
  const others = frames.filter(({ file }) => !OUR_LIBRARY.test(file));
  return { message: message.join("\n").trimEnd(), frames: others.length > 0 ? others : frames };
}

export function frameLabel({ file, line, functionName, compiledFrom }: StackFrame): string {
  let place = `${displayPath(file)}:${line}`;
  if (compiledFrom !== undefined) place = `${displayPath(compiledFrom)} (compiled: ${place})`;
  return functionName === undefined ? place : `${functionName} ${place}`;
}
