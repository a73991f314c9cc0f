// Chooses the steps of a run. Each run has a temper of its own, so that runs differ in kind.
import type { Plan } from "../../../types/explore";
import type { Step } from "../../../types/harness";
import { fetchData } from "../../host";
import { chance, pick, pickByWeight } from "./dice";
import { anyFault, anyForgery } from "./mischief";
import { type Offer, offersFor, type Outlook } from "./offers";
import { BOTS, playing, type Session } from "./session";
import { keyOf, recast, USUAL_PAUSE } from "./steps";

const PACES = [
  [0, 0, 0.1, 0.1, 0.5, 1],
  [0, 0.1, 1, 1, 1, 1, 3, 6],
  [1, 1, 1, 1, 0.1],
];

/** Long enough for an autosave, or for a round to end. */
const LONG_PAUSE = 65;
const RESPAWN_PAUSE = 6;

/** What no run has tried, and what has only just appeared, count this many times over. */
const UNTRIED_WEIGHT = 4;
const FRESH_WEIGHT = 4;
const LOOKS_WHILE_FRESH = 3;

const REPEATABLE = new Set(["click", "press", "trigger", "use", "send", "own"]);
const INTERRUPTIBLE = new Set([...REPEATABLE, "type", "chat", "walk", "buy"]);

/** Returns what gives the next step, and nothing once the run is over. */
export function createBots(
  session: Session,
  given: NonNullable<Plan["bots"]>,
): () => Step | undefined {
  const random = new Random(given.seed);
  const outlook: Outlook = { session, random, hints: fetchData("hints") };
  const size = pick(random, [1, 2, 2, 2, 3, 4]);
  const cast = BOTS.filter((_, index) => index < size);
  const pace = pick(random, PACES);
  const restlessness = pick(random, [0.05, 0.15, 0.3]);
  const faultiness = pick(random, [0, 0.08, 0.2]);
  const dishonesty = pick(random, [0, 0, 0.3, 0.6]);
  const likings = new Map<string, number>();
  const sightings = new Map<string, { first: number; last: number }>();
  /** Steps that are decided on already. Races are easiest to meet while a store is slow. */
  const planned: Step[] = [];
  if (outlook.hints.topics.includes("dataStores") && chance(random, 0.25)) {
    planned.push({ action: "slow", service: "dataStores", seconds: pick(random, [0.5, 2]) });
  }
  // A body that falls apart is the costliest thing to simulate.
  let deathsLeft = pick(
    random,
    outlook.hints.topics.includes("characters") ? [0, 1, 3] : [0, 0, 0, 1],
  );
  // Some findings show only in how a run ends, so runs end at all points.
  let stepsLeft = pick(random, [6, 12, 25, 25, 40]);
  const done = new Set<string>();
  let looks = 0;
  let last: Step | undefined;
  let longPauses = chance(random, 0.3) ? 1 : 0;

  function weigh({ step, weight }: Offer, who: string): Offer {
    const key = keyOf(step);
    if (!likings.has(key)) likings.set(key, pick(random, [0.1, 1, 1, 3]));
    const seen = sightings.get(who + key);
    const first = seen && seen.last >= looks - 1 ? seen.first : looks;
    sightings.set(who + key, { first, last: looks });
    const freshness = looks - first < LOOKS_WHILE_FRESH ? FRESH_WEIGHT : 1;
    const promise = given.weights[key] ?? UNTRIED_WEIGHT;
    return { step, weight: weight * likings.get(key)! * freshness * promise };
  }

  /** First the kind, so that a hundred coins do not crowd out one button. */
  function anyAct(players: string[]): Step | undefined {
    looks++;
    const kinds: { action: string; weight: number; offers: Offer[] }[] = [];
    for (const who of players) {
      for (const plain of offersFor(who, playing(session, who)!, outlook)) {
        if (plain.step.action === "die" && deathsLeft <= 0) continue;
        const offer = weigh(plain, who);
        const { action } = offer.step;
        if (!kinds.some((kind) => kind.action === action))
          kinds.push({ action, weight: 0, offers: [] });
        const kind = kinds.find((each) => each.action === action)!;
        kind.weight = math.max(kind.weight, offer.weight);
        kind.offers.push(offer);
      }
    }
    return pickByWeight(random, pickByWeight(random, kinds)?.offers ?? [])?.step;
  }

  function anyJoin(who: string): Step {
    const isBack = session.clients.has(who);
    return { action: "join", who, server: chance(random, isBack ? 0.5 : 0.1) ? 2 : 1 };
  }

  const serverOf = (who: string) =>
    playing(session, who)!.server === session.servers.get(1) ? 1 : 2;

  function anyDeparture(who: string): Step {
    const here = serverOf(who);
    if (chance(random, 0.55)) return { action: "leave", who };
    if (chance(random, 0.7)) return { action: "join", who, server: 3 - here };
    return { action: faultiness > 0 && chance(random, 0.5) ? "crash" : "close", server: here };
  }

  function anyStep(): Step | undefined {
    const players = cast.filter((who) => playing(session, who) !== undefined);
    const absent = cast.filter((who) => !players.includes(who));
    if (chance(random, faultiness)) return anyFault(outlook, pick(random, cast));
    const isArmed = last?.action === "fail" || last?.action === "slow";
    if (players.isEmpty() || (!absent.isEmpty() && chance(random, isArmed ? 0.6 : 0.35))) {
      return anyJoin(pick(random, absent));
    }
    const { who: actor = "" } = (last ?? {}) as { who?: string };
    const who = players.includes(actor) && chance(random, 0.6) ? actor : pick(random, players);
    if (chance(random, isArmed ? 0.3 : restlessness / 2)) return anyDeparture(who);
    const forgery = chance(random, dishonesty)
      ? anyForgery(outlook, who, players, given.calls)
      : undefined;
    return forgery ?? anyAct(players) ?? (chance(random, 0.8) ? anyDeparture(who) : undefined);
  }

  /** What may cut across a deed that the server has yet to finish. */
  function interruptionOf(step: Step, who: string): Step[] {
    const other = pick(random, cast);
    const departure = anyDeparture(pick(random, [who, who, playing(session, other) ? other : who]));
    const swap = new Map([
      [who, other],
      [other, who],
    ]);
    return pick<Step[]>(random, [
      [departure],
      [departure],
      deathsLeft > 0 ? [{ action: "die", who }] : [],
      [recast(step, swap)],
      [{ action: "join", who, server: 3 - serverOf(who), pause: pick(random, [0.1, 0.5]) }, step],
    ]);
  }

  return () => {
    const decided = planned.shift();
    const step = decided ?? (stepsLeft-- > 0 ? anyStep() : undefined);
    if (!step) return undefined;
    if (step.action === "die") deathsLeft--;
    if (decided) return (last = decided);
    const isLong = longPauses > 0 && chance(random, 0.05);
    if (isLong) longPauses--;
    let pause = isLong ? LONG_PAUSE : pick(random, pace);
    // What a forged call has spoilt shows once it is saved, unless the next call mends it.
    // And much can be done only once, such as claiming a gift.
    const deed = `${(step as { who?: string }).who} ${keyOf(step)}`;
    const haste = step.action === "send" || !done.has(deed) ? 0.4 : restlessness;
    done.add(deed);
    if (step.action === "die" && chance(random, 0.5)) {
      pause = RESPAWN_PAUSE;
    } else if (REPEATABLE.has(step.action) && chance(random, 0.2)) {
      step.times = pick(random, [2, 2, 2, 5, 12]);
    } else if (INTERRUPTIBLE.has(step.action) && chance(random, haste)) {
      pause = pick(random, [0, 0, 0.1]);
      for (const each of interruptionOf(step, (step as { who: string }).who)) planned.push(each);
    }
    if (pause !== USUAL_PAUSE) step.pause = pause;
    return (last = step);
  };
}
