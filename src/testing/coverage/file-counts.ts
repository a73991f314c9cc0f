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

function byLine(counters: Counter[]): Counter[] {
  const lines = new Map<number, number>();
  for (const { line, hits } of counters) lines.set(line, Math.max(hits, lines.get(line) ?? 0));
  return Array.from(lines, ([line, hits]) => ({ line, hits })).sort((a, b) => a.line - b.line);
}

export function fileCounts(
  compiledFile: string,
  outlines: Outline[],
  hits: Float64Array,
  instrumented: Instrumented,
): FileCounts {
  const file = sourceFileOf(compiledFile);
  const isTypeScript = typeScriptOf(compiledFile) !== undefined;
  const source = sourceLinesOf(compiledFile);
  const unhoisted = linesBeforeHoisting(compiledFile);
  /** 0 or less for code that the compiler made up. */
  const toLine = (line: number): number =>
    source ? (source.lineOf(unhoisted(line)) ?? 0) : unhoisted(line);

  let next = 0;
  const [main, ...inner] = outlines.map(([name, firstLine, lines]) => ({
    name,
    firstLine,
    counters: lines.map((line) => ({ line, hits: hits[next++] ?? 0 })),
  }));
  let probes = 0;
  const probed = (): number => inner[probes++]?.counters[0]?.hits ?? 0;
  const decisions = instrumented.decisions.map((decision) => ({
    ...decision,
    hits: decision.kind === "if" ? [probed(), probed()] : [probed()],
  }));
  const statementsOf = (counters: Counter[]): Counter[] => {
    const own = counters
      .map(({ line, hits }) => ({ line: toLine(line), hits }))
      .filter(({ line }) => line > 0);
    // One statement of TypeScript may take many lines of Luau.
    return source ? byLine(own) : own;
  };

  const statements = statementsOf(
    main?.counters.filter(({ line }) => line !== instrumented.addedLine) ?? [],
  );
  const functions = new Map<string, FileCounts["functions"][number]>();
  for (const { name: given, firstLine, counters } of inner.slice(probes)) {
    const own = given === REBIND ? [] : statementsOf(counters);
    if (!own[0]) continue;
    for (const counter of own) statements.push(counter);
    const usual = given ?? `(anonymous_${functions.size + 1})`;
    const name = functions.has(usual) ? `${usual}_${functions.size}` : usual;
    const line = toLine(firstLine) > 0 ? toLine(firstLine) : own[0].line;
    // Luau counts no calls, but each call runs the first statement.
    functions.set(name, { name, line, hits: counters[0]?.hits ?? 0 });
  }
  return {
    file,
    linesOf: isTypeScript && !source ? compiledFile : file,
    statements,
    decisions,
    branches: decisions.flatMap(({ line, hits }) => hits.map((count) => ({ line, hits: count }))),
    functions: [...functions.values()],
    lines: byLine(statements),
  };
}
