// Tells a leak from a cache: the same steps are taken again and again, each time by new people.
import type { Plan } from "../../../types/explore";
import type { Machine } from "../../game/machines";
import { runningServers } from "../../game/servers";
import { type Pile, scriptOf, takeCensus } from "./census";
import { dismissBots } from "./ending";
import { cure } from "./faults";
import { pass, playing, report, type Session } from "./session";
import { announce, take } from "./steps";

/** After each of these rounds, a leak must be larger than after the one before. */
const QUICK_ROUNDS = [1, 2, 4];
const LATER_ROUNDS = [8, 16];

/** What a game clears up within this long is no leak, and nor is what grows with nobody there. */
const IDLE_SECONDS = 660;

/** Stays throughout, for the leaks of a client. */
const WATCHER = "Eve";

type Census = Map<string, Pile>;

function keep(census: Census, test: (count: number, place: string) => boolean): Census {
  return new Map([...census].filter(([place, { count }]) => test(count, place)));
}

/** One finding for each script, since one missing clean-up often leaves several kinds of thing. */
function reportPiles(session: Session, census: Census): void {
  const piles = [...census].sort(([a], [b]) => a < b).map(([, pile]) => pile);
  const told = new Set<string>();
  for (const { position, side, variable } of piles) {
    const owner = scriptOf(position);
    if (told.has(owner)) continue;
    told.add(owner);
    const texts = piles.filter((pile) => scriptOf(pile.position) === owner).map(({ text }) => text);
    report(session, "leak", side, `${texts.join("\n")}\n${position}`, variable);
  }
}

export function probeLeaks(session: Session, { steps, leaks }: Plan): void {
  const onClient = leaks!.side === "client";
  if (onClient) take({ action: "join", who: WATCHER, server: 1 }, session);
  const count = () => {
    const watcher = playing(session, WATCHER)?.machine;
    const machines: ReadonlyArray<Machine> = !onClient
      ? runningServers()
      : watcher
        ? [watcher]
        : [];
    return takeCensus(session, machines);
  };
  let growing: Census | undefined;
  const growsThrough = (rounds: number[]) =>
    rounds.every((last) => {
      for (; session.round <= last; session.round++) {
        for (const step of steps) {
          const isOwnJoin = step.action === "join" && step.who === WATCHER;
          if (step.action !== "close" && step.action !== "crash" && !isOwnJoin) take(step, session);
        }
        cure(session);
        dismissBots(session);
        if (session.round === 1) announce(session, "Other players do the same, again and again");
      }
      const before = growing;
      growing = keep(
        count(),
        (now, place) => !before || now > (before.get(place)?.count ?? math.huge),
      );
      return !growing.isEmpty();
    });

  if (!growsThrough(QUICK_ROUNDS)) return;
  if (leaks!.isThorough) {
    const busy = growing!;
    pass(session, IDLE_SECONDS);
    growing = keep(
      count(),
      (now, place) => math.abs(now - (busy.get(place)?.count ?? math.huge)) <= 1,
    );
    if (growing.isEmpty() || !growsThrough(LATER_ROUNDS)) return;
  }
  reportPiles(session, growing!);
}
