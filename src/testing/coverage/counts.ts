import type { ScriptSource } from "../../project/tree";
import type { Place } from "../../world/place";
import { sourceFileOf, sourceLinesOf, typeScriptOf } from "../../world/typescript-sources";

/** A function's name, its first line, and the lines that have a counter. The script's own is first. */
type Outline = [name: string | null, firstLine: number, lines: number[]];

/** What `native/src/vm/coverage.rs` sends after a job. */
export interface CoverageEvent {
  kind: "coverage";
  /** `hits` alternates a counter's index, through all the outlines, with its count. */
  scripts: { id: number; outlines?: Outline[]; hits: number[] }[];
}

/** What one job counted in one file. Unlike an event, it outlives the place that it came from. */
export interface ScriptCounts {
  file: string;
  outlines: Outline[];
  hits: number[];
}

export interface Counter {
  line: number;
  hits: number;
}

export interface FileCounts {
  /** The file that people edit. */
  file: string;
  /** The file that the lines count in: `file`, or its compiled Luau where no source map helps. */
  linesOf: string;
  /** One for each line of each function, so a line with a whole function on it has two. */
  statements: Counter[];
  functions: (Counter & { name: string })[];
}

interface Tally {
  outlines: Outline[];
  hits: Float64Array;
}

function fileCounts(compiledFile: string, { outlines, hits }: Tally): FileCounts {
  const file = sourceFileOf(compiledFile);
  const lineMap = typeScriptOf(compiledFile)
    ? sourceLinesOf(compiledFile)?.lineOf
    : (line: number) => line;
  const toLine = lineMap ?? ((line: number) => line);
  const counts: FileCounts = {
    file,
    linesOf: lineMap ? file : compiledFile,
    statements: [],
    functions: [],
  };
  let next = 0;
  outlines.forEach(([name, firstLine, lines], index) => {
    const statements = lines.flatMap((compiledLine) => {
      const [line, count] = [toLine(compiledLine), hits[next++] ?? 0];
      return line === undefined ? [] : { line, hits: count };
    });
    counts.statements = counts.statements.concat(statements);
    // Luau counts no calls, but each call runs the first statement. An empty function has none.
    const [first] = statements;
    if (index === 0 || !first) return;
    const line = toLine(firstLine) ?? first.line;
    counts.functions.push({ name: name ?? `(anonymous_${index})`, line, hits: first.hits });
  });
  return counts;
}

/** Sums what the workers count. A file that the project maps twice has one sum. */
export class Counts {
  private readonly tallies = new Map<string, Tally>();

  constructor(private readonly place: Place) {}

  /** A worker sends a script's outlines only once. */
  read({ scripts }: CoverageEvent): ScriptCounts[] {
    return scripts.map(({ id, outlines, hits }) => {
      const { file } = this.place.node(id).source as ScriptSource;
      return { file, outlines: outlines ?? this.tallies.get(file)?.outlines ?? [], hits };
    });
  }

  add(scripts: ScriptCounts[]): void {
    for (const { file, outlines, hits } of scripts) {
      let tally = this.tallies.get(file);
      if (!tally) {
        const size = outlines.reduce((sum, [, , lines]) => sum + lines.length, 0);
        this.tallies.set(file, (tally = { outlines, hits: new Float64Array(size) }));
      }
      for (let at = 0; at < hits.length; at += 2) {
        const index = hits[at] as number;
        tally.hits[index] = (tally.hits[index] ?? 0) + (hits[at + 1] as number);
      }
    }
  }

  has(compiledFile: string): boolean {
    return this.tallies.has(compiledFile);
  }

  files(): FileCounts[] {
    const files = Array.from(this.tallies, ([file, tally]) => fileCounts(file, tally));
    return files.sort((a, b) => (a.file < b.file ? -1 : 1));
  }
}
