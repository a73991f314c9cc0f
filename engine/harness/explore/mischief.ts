// Chooses the steps that no honest player takes: faults, and forged calls.
import type { SeenCall } from "../../../types/explore";
import type { FallibleService, InstancePath, SentValue, Step } from "../../../types/harness";
import { chance, pick } from "./dice";
import { serviceNamed, STORES } from "./faults";
import { anyValue, forge, type Surroundings } from "./forging";
import { type Outlook, remotesOf } from "./offers";
import { find, instanceOf, pathOf } from "./paths";
import { playing } from "./session";
import { NIL } from "./values";

const MOST_SIBLINGS = 20;

function serviceFault({ random }: Outlook, service: FallibleService): Step {
  const count = pick(random, [1, 1, 1, 1, 2, 3, 10]);
  if (service === "messaging") return { action: "fail", service, count, method: "Deliver" };
  if (service === "teleports") {
    const method = pick(random, ["Departure", "Departure", "TeleportAsync"]);
    return { action: "fail", service, count, method };
  }
  if (chance(random, 0.35)) return { action: "slow", service, seconds: pick(random, [0.5, 2, 4]) };
  const requests = serviceNamed(service).requests();
  const method =
    !requests.isEmpty() && chance(random, 0.5) ? pick(random, requests).method : undefined;
  return {
    action: "fail",
    service,
    count,
    method,
    when: chance(random, 0.35) ? "after" : undefined,
  };
}

export function anyFault(outlook: Outlook, who: string): Step {
  const { random, hints } = outlook;
  const fallible: FallibleService[] = [...STORES, "messaging", "teleports"];
  const services = fallible.filter((name) => hints.topics.includes(name));
  if (!services.isEmpty() && chance(random, 0.65)) {
    return serviceFault(outlook, pick(random, services));
  }
  return pick<Step>(random, [
    { action: "lag", who, seconds: pick(random, [0.2, 1, 3]) },
    { action: "lag", who, seconds: 0.5 },
    { action: "disconnect", who },
    { action: "close", server: pick(random, [1, 1, 2]) },
    { action: "crash", server: pick(random, [1, 1, 2]) },
  ]);
}

/** `known` are the calls of earlier runs, which here may well come at the wrong time. */
export function anyForgery(
  { session, random, hints }: Outlook,
  who: string,
  players: string[],
  known: SeenCall[],
): Step | undefined {
  const client = playing(session, who)!;
  if (!session.questions.isEmpty() && chance(random, 0.2)) {
    return { action: "stall", who, path: pick(random, session.questions) };
  }
  const calls = !session.calls.isEmpty() && chance(random, 0.6) ? session.calls : known;
  const siblingsOf = (path: InstancePath) =>
    (find(session, client.machine, path)?.Parent?.GetChildren() ?? []).mapFiltered((each, index) =>
      index < MOST_SIBLINGS ? pathOf(each) : undefined,
    );
  const seen: SentValue[] = calls.isEmpty() ? [] : pick(random, calls).args;
  const around: Surroundings = { random, players, seen, siblingsOf, words: hints.words };

  // A server also listens to remotes that no bot has led a client to use.
  if (calls.isEmpty() || chance(random, 0.15)) {
    const remotes = remotesOf(client);
    const path = remotes.isEmpty() ? undefined : pathOf(instanceOf(pick(random, remotes)));
    const args: SentValue[] = [];
    for (const _ of $range(1, random.NextInteger(0, 3))) args.push(anyValue(around));
    return path && { action: "send", who, path, args };
  }
  const { path, args: given } = pick(random, calls);
  if (chance(random, 0.25)) return { action: "send", who, path, args: given };
  const args = [...given];
  const at =
    args.isEmpty() || chance(random, 0.05) ? args.size() : random.NextInteger(0, args.size() - 1);
  args[at] = forge(around, args[at] ?? NIL);
  return { action: "send", who, path, args, changed: at + 1 };
}
