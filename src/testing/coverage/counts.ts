import type { ScriptSource } from "../../project/tree";
import type { Place } from "../../world/place";
import { readText } from "../../support/text";
import { instrument, type Instrumented } from "./branches";
import { type FileCounts, fileCounts, type Outline } from "./file-counts";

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

interface Tally {
  outlines: Outline[];
  hits: number[];
}

/** Sums what the workers count. A file that the project maps twice has one sum. */
export class Counts {
  private readonly tallies = new Map<string, Tally>();

  private readonly scripts = new Map<string, Instrumented>();

  constructor(private readonly place: Place) {}

  /** A script with the counters of its branches. */
  instrumented(file: string, text = this.textOf(file)): Instrumented {
    let script = this.scripts.get(file);
    if (script?.text !== text) this.scripts.set(file, (script = instrument(file, text)));
    return script;
  }

  textOf(file: string): string {
    return this.scripts.get(file)?.text ?? readText(file);
  }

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
        this.tallies.set(file, (tally = { outlines, hits: new Array<number>(size).fill(0) }));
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
    const files = Array.from(this.tallies, ([file, { outlines, hits }]) =>
      fileCounts(file, outlines, hits, this.instrumented(file)),
    );
    return files.sort((a, b) => (a.file < b.file ? -1 : 1));
  }
}
