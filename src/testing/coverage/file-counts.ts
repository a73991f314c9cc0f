// Turns the counters of a script's Luau into those of the file that people edit.
import { REBIND } from "../../world/compiled-imports";
import { linesBeforeHoisting } from "../../world/compiled-scripts";
import { sourceFileOf, sourceLinesOf, typeScriptOf } from "../../world/typescript-sources";
import type { Decision, Instrumented } from "./branches";

/** A function's name, its first line, and the lines that have a counter. The script's own is first. */
export type Outline = [name: string | null, firstLine: number, lines: number[]];

export interface Counter {
  line: number;
  hits: number;
}

export interface FileCounts {
  /** The file that people edit. */
  file: string;
  /** The file that the lines count in: `file`, or its compiled Luau where its lines are not known. */
  linesOf: string;
  /** One for each line of each function, so a line with a whole function on it has two. */
  statements: Counter[];
  /** `hits` has one count for each of a decision's branches. */
  decisions: (Decision & { hits: number[] })[];
  branches: Counter[];
  /** No two have one name, as LCOV tells functions apart by that alone. */
  functions: (Counter & { name: string })[];
  /** In order. */
  lines: Counter[];
}

/** The highest counter of each line, in order. */
function byLine(counters: Counter[]): Counter[] {
  return counters
    .toSorted((a, b) => a.line - b.line || b.hits - a.hits)
    .filter(({ line }, index, sorted) => index === 0 || sorted[index - 1]?.line !== line);
}

export function fileCounts(
  compiledFile: string,
  outlines: Outline[],
  hits: number[],
  instrumented: Instrumented,
): FileCounts {
  const file = sourceFileOf(compiledFile);
  const isTypeScript = file !== compiledFile && typeScriptOf(compiledFile) !== undefined;
  const source = isTypeScript ? sourceLinesOf(compiledFile) : undefined;
  const unhoisted = isTypeScript ? linesBeforeHoisting(compiledFile) : (line: number) => line;
  /** 0 or less for code that the compiler made up. */
  const toLine = (line: number): number =>
    source ? (source.lineOf(unhoisted(line)) ?? 0) : unhoisted(line);

  const starts = [0];
  for (const [, , lines] of outlines) starts.push((starts.at(-1) as number) + lines.length);
  /** Luau counts no calls, but each call runs the first statement. */
  const callsOf = (outline: number): number => hits[starts[outline] as number] ?? 0;
  const statementsOf = (outline: number, skippedLine?: number): Counter[] => {
    const own: Counter[] = [];
    let next = starts[outline] as number;
    for (const compiled of outlines[outline]?.[2] ?? []) {
      const counter = { line: toLine(compiled), hits: hits[next++] ?? 0 };
      if (counter.line > 0 && compiled !== skippedLine) own.push(counter);
    }
    // One statement of TypeScript may take many lines of Luau.
    return source ? byLine(own) : own;
  };

  let outline = 1;
  const branches: Counter[] = [];
  const probed = (line: number): number => {
    const hits = callsOf(outline++);
    branches.push({ line, hits });
    return hits;
  };
  const decisions = instrumented.decisions.map(({ kind, line }) => ({
    kind,
    line,
    hits: kind === "if" ? [probed(line), probed(line)] : [probed(line)],
  }));

  const statements = statementsOf(0, instrumented.addedLine);
  const functions = new Map<string, FileCounts["functions"][number]>();
  for (; outline < outlines.length; outline++) {
    const [given, firstLine] = outlines[outline] as Outline;
    const own = given === REBIND ? [] : statementsOf(outline);
    if (!own[0]) continue;
    for (const counter of own) statements.push(counter);
    const usual = given ?? `(anonymous_${functions.size + 1})`;
    const name = functions.has(usual) ? `${usual}_${functions.size}` : usual;
    const line = toLine(firstLine) > 0 ? toLine(firstLine) : own[0].line;
    functions.set(name, { name, line, hits: callsOf(outline) });
  }
  return {
    file,
    linesOf: isTypeScript && !source ? compiledFile : file,
    statements,
    decisions,
    branches,
    functions: [...functions.values()],
    lines: byLine(statements),
  };
}
