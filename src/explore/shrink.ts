// Cuts a finding to the fewest steps that still show it. Each attempt is a game of its own.
import type { Simplification } from "../../types/explore";
import type { Step } from "../../types/harness-explore";
import type { RunJob } from "../testing/pool";
import { type Games, stepsOf } from "./games";
import { byMerit, type Witness } from "./search";

/** A longer story is worth trying another witness for. */
const SHORT_ENOUGH = 6;
const MOST_ATTEMPTS = 1000;

interface Shown {
  witness: Witness;
  simplifications: Simplification[];
}

async function shrinkOne(found: Witness, games: Games, run: RunJob): Promise<Witness | undefined> {
  const { seed, plan } = found.scenario;
  const failed = new Set<string>();

  async function attempt(steps: Step[], isThorough = false): Promise<Shown | undefined> {
    const scenario = { seed, plan: { steps, leaks: plan.leaks && { ...plan.leaks, isThorough } } };
    const key = JSON.stringify(scenario);
    if (failed.has(key)) return undefined;
    const { sightings, simplifications } = await games.play(scenario, run);
    const sighting = sightings.find(({ id }) => id === found.id);
    if (!sighting) return void failed.add(key);
    // Some steps may have been impossible without those that were cut, or have come too late.
    const taken = stepsOf(sighting.story);
    const tighter = taken.length < steps.length ? await attempt(taken, isThorough) : undefined;
    return tighter ?? { witness: { ...sighting, scenario }, simplifications };
  }

  let best = await attempt(stepsOf(found.story));
  if (!best) return undefined;
  for (
    let at = 0, untried = best.simplifications.length;
    untried > 0 && failed.size < MOST_ATTEMPTS;
  ) {
    const { witness, simplifications }: Shown = best;
    const { steps } = witness.scenario.plan;
    at %= simplifications.length;
    const simpler = (simplifications[at] ?? []).map((each) =>
      typeof each === "number" ? (steps[each] as Step) : each,
    );
    const shown = await attempt(simpler);
    best = shown ?? best;
    untried = shown ? shown.simplifications.length : untried - 1;
    if (!shown) at++;
  }
  return plan.leaks
    ? (await attempt(best.witness.scenario.plan.steps, true))?.witness
    : best.witness;
}

/** Nothing for a suspected leak that a closer look clears. */
export async function shrink(
  witnesses: Witness[],
  games: Games,
  run: RunJob,
): Promise<Witness | undefined> {
  const shrunk: Witness[] = [];
  for (const witness of witnesses) {
    const result = await shrinkOne(witness, games, run);
    if (result) shrunk.push(result);
    if (result && result.story.length <= SHORT_ENOUGH) break;
  }
  // What shows only in the very game that found it is kept as that game.
  return shrunk.sort(byMerit)[0] ?? witnesses.find(({ kind }) => kind !== "leak");
}
