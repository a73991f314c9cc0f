// Plays many games. They go in batches of a fixed size, so the number of cores changes no result.
import { sha256 } from "../support/digest";
import type { RunJob } from "../testing/pool";
import { seedOfRun } from "../world/seed";
import { type Games, type Played, type Scenario, type Sighting, stepsOf } from "./games";
import { Memory } from "./memory";

export type Spread = <Task>(
  tasks: Task[],
  perform: (task: Task, run: RunJob) => Promise<void>,
) => Promise<void>;

/** A game that showed a finding. */
export interface Witness extends Sighting {
  scenario: Scenario;
}

export interface SearchOptions {
  games: Games;
  spread: Spread;
  seed: number;
  runs: number;
  onProgress(played: number, found: number): void;
}

/** Bots learn between batches, so the first are small. */
const BATCH_SIZES = [8, 8, 16, 16];
const LARGEST_BATCH = 32;
const PROBES_PER_BATCH = 2;
const LONGEST_START = 40;
const WITNESSES_KEPT = 3;

/** Each costs real time, and more would only meet the same loop. */
const MOST_HUNG_RUNS = 4;

export function isHonest({ story }: Sighting): boolean {
  return stepsOf(story).every(({ action }) => action !== "send" && action !== "stall");
}

/** What an honest player meets comes first, and then the shorter story. */
export function byMerit(a: Sighting, b: Sighting): number {
  return Number(isHonest(b)) - Number(isHonest(a)) || a.story.length - b.story.length;
}

function draw(below: number, ...inputs: unknown[]): number {
  return parseInt(sha256(inputs.join()).slice(0, 12), 16) % below;
}

class Search {
  readonly witnesses = new Map<string, Witness[]>();
  played = 0;
  private hungRuns = 0;
  /** For progress. A leak is only a suspicion until it has been shrunk. */
  private readonly seen = new Set<string>();
  private readonly memory = new Memory();
  /** By side and place: the count that a run must pass for a leak to be looked for again. */
  private readonly probed = new Map<string, number>();

  constructor(private readonly options: SearchOptions) {}

  async run(): Promise<void> {
    const { runs } = this.options;
    for (let batch = 0; this.played < runs && this.hungRuns < MOST_HUNG_RUNS; batch++) {
      const size = Math.min(BATCH_SIZES[batch] ?? LARGEST_BATCH, runs - this.played);
      const scenarios = this.nextScenarios(size);
      const results = await this.playAll(scenarios, () => this.played++);
      for (const [scenario, played] of results) this.memory.learn(scenario, played);
      await this.playAll(this.probesAfter(results), () => {});
    }
  }

  /** Every other run goes on from somewhere in one that reached new code. */
  private nextScenarios(size: number): Scenario[] {
    const { seed } = this.options;
    const { promising } = this.memory;
    const experience = this.memory.experience();
    return Array.from({ length: size }, (_, offset) => {
      const number = this.played + offset;
      const bots = { ...experience, seed: draw(2 ** 40, seed, number) };
      // The later of two, since the newest code is the least explored.
      const choices = ["a", "b"].map((each) => draw(promising.length || 1, seed, number, each));
      const start = number % 2 === 1 ? promising[Math.max(...choices)] : undefined;
      if (!start) return { seed: seedOfRun(seed, number), plan: { steps: [], bots } };
      const length =
        1 + draw(Math.min(start.steps.length, LONGEST_START) || 1, seed, number, "cut");
      return { seed: start.seed, plan: { steps: start.steps.slice(0, length), bots } };
    });
  }

  /** A run that leaves far more of something behind than any before is repeated, to see it pile up. */
  private probesAfter(results: [Scenario, Played][]): Scenario[] {
    const probes: Scenario[] = [];
    for (const [{ seed }, { censuses, story }] of results) {
      for (const { side, counts } of censuses) {
        const records = counts.filter(
          ([place, count]) => count > (this.probed.get(side + place) ?? 0),
        );
        if (records.length === 0 || probes.length === PROBES_PER_BATCH) continue;
        for (const [place, count] of records) this.probed.set(side + place, count * 3);
        probes.push({ seed, plan: { steps: stepsOf(story), leaks: { side, isThorough: false } } });
      }
    }
    return probes;
  }

  private async playAll(scenarios: Scenario[], count: () => void): Promise<[Scenario, Played][]> {
    const { games, spread, onProgress } = this.options;
    const results: [Scenario, Played][] = [];
    await spread([...scenarios.entries()], async ([index, scenario], run) => {
      const played = await games.play(scenario, run);
      results[index] = [scenario, played];
      for (const { id, kind } of played.sightings) if (kind !== "leak") this.seen.add(id);
      count();
      onProgress(this.played, this.seen.size);
    });
    for (const [scenario, { sightings }] of results) {
      this.hungRuns += Number(sightings.some(({ kind }) => kind === "hang"));
      const firsts = sightings.filter(
        ({ id }, index) => sightings.findIndex((each) => each.id === id) === index,
      );
      for (const sighting of firsts) {
        if (scenario.plan.leaks && sighting.kind !== "leak") continue;
        const all = [...(this.witnesses.get(sighting.id) ?? []), { ...sighting, scenario }];
        this.witnesses.set(sighting.id, all.sort(byMerit).slice(0, WITNESSES_KEPT));
      }
    }
    return results;
  }
}

/** `found` has the best witnesses of each finding, in the order of finding. */
export async function search(
  options: SearchOptions,
): Promise<{ runs: number; found: Witness[][] }> {
  const state = new Search(options);
  await state.run();
  return { runs: state.played, found: [...state.witnesses.values()] };
}
