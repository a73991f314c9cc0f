// What earlier runs teach the next: which reached new code, and with what.
import type { Experience, SeenCall } from "../../types/explore";
import type { Step } from "../../types/harness-explore";
import { type Played, type Scenario, stepsOf } from "./games";

const MOST_CALLS = 100;
const MOST_CALLS_ALIKE = 4;
const MOST_WEIGHTS = 500;

/** A step that reached new code in every run that took it is liked this much more. */
const MOST_CREDIT = 3;

export class Memory {
  /** The runs that reached new code, oldest first. */
  readonly promising: { seed: number; steps: Step[] }[] = [];
  /** By script: for each counter, how often it has counted in one run, on a scale of three. */
  private readonly reached = new Map<number, number[]>();
  private readonly tallies = new Map<string, { runs: number; credited: number }>();
  private readonly calls = new Map<string, Map<string, SeenCall>>();

  learn({ seed }: Scenario, played: Played): void {
    const isNew = this.cover(played);
    if (isNew) this.promising.push({ seed, steps: stepsOf(played.story) });
    for (const key of new Set(played.story.flatMap(({ key }) => key ?? []))) {
      const { runs, credited } = this.tallies.get(key) ?? { runs: 0, credited: 0 };
      this.tallies.set(key, { runs: runs + 1, credited: credited + Number(isNew) });
    }
    for (const call of played.calls) {
      const likeness = JSON.stringify([
        call.path.at(-1),
        typeof call.args[0] === "string" && call.args[0],
      ]);
      const alike = this.calls.get(likeness) ?? new Map<string, SeenCall>();
      if (alike.size < MOST_CALLS_ALIKE) alike.set(JSON.stringify(call), call);
      this.calls.set(likeness, alike);
    }
  }

  experience(): Experience {
    const weights = Array.from(this.tallies, ([key, { runs, credited }]) => {
      return [key, 1 + (MOST_CREDIT * credited) / runs] as const;
    });
    // One of each likeness before a second of any.
    const calls = [...this.calls.values()]
      .flatMap((alike) => Array.from(alike.values(), (call, rank) => ({ call, rank })))
      .sort((a, b) => a.rank - b.rank);
    return {
      weights: Object.fromEntries(weights.slice(0, MOST_WEIGHTS)),
      calls: calls.slice(0, MOST_CALLS).map(({ call }) => call),
    };
  }

  /** Whether a line ran that never had, or ran many more times than ever. */
  private cover({ coverage }: Played): boolean {
    let isNew = false;
    for (const { id, hits } of coverage) {
      const counters = this.reached.get(id) ?? [];
      this.reached.set(id, counters);
      for (let at = 0; at < hits.length; at += 2) {
        const [index, count] = [hits[at] as number, hits[at + 1] as number];
        const level = count < 2 ? 1 : count < 8 ? 2 : 3;
        isNew ||= (counters[index] ?? 0) < level;
        counters[index] = Math.max(counters[index] ?? 0, level);
      }
    }
    return isNew;
  }
}
