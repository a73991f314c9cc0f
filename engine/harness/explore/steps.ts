// Takes one step, and says it in words.
import type { Step, StepOf } from "../../../types/harness";
import { type GameClient, joinServer, moveClient, quit } from "../../game/clients";
import { gameTime } from "../../kernel/clock";
import { fail } from "../../kernel/errors";
import { note, noteStep } from "../../kernel/timeline";
import { type Act, ACTS, type Deed } from "./acts";
import { endServer, failRequests, setLag, slow } from "./faults";
import { pathKey } from "./paths";
import {
  BOTS,
  isPlaying,
  nameOf,
  openServer,
  pass,
  playing,
  replaceServer,
  type Session,
} from "./session";
import { noteJoin } from "./waits";

export const USUAL_PAUSE = 1;

/** Nobody is back on the server that they left any sooner. */
const SECONDS_TO_RETURN = 5;
const USER_IDS_PER_ROUND = 100;

const FAULTS = new Set(["lag", "disconnect", "slow", "fail", "close", "crash"]);

const leftAt = new WeakMap<GameClient, number>();

export function leave(client: GameClient): void {
  leftAt.set(client, gameTime());
  quit(client);
}

function join({ who, server: number }: StepOf<"join">, session: Session): Deed | undefined {
  const name = nameOf(session, who);
  const known = session.clients.get(name);
  const open = openServer(session, number);
  const isHopping = known !== undefined && isPlaying(known);
  const isReturning = known !== undefined && known.server === open;
  if (isHopping && isReturning) return undefined;
  const perform = () => {
    if (isReturning) pass(session, (leftAt.get(known) ?? 0) + SECONDS_TO_RETURN - gameTime());
    const server = openServer(session, number) ?? replaceServer(session, number);
    noteJoin(server, name);
    if (known) {
      setLag(known, 0);
      return moveClient(known, server);
    }
    const index = BOTS.includes(who) ? BOTS.indexOf(who) : BOTS.size() + session.clients.size();
    const userId = (session.round - 1) * USER_IDS_PER_ROUND + index + 1;
    session.clients.set(name, joinServer(server, { name, userId }));
  };
  const where = open?.side.name ?? "a new server";
  const verb = isHopping ? "leaves and at once joins" : known ? "comes back to" : "joins";
  return { text: `${name} ${verb} ${where === "Server" ? "the first server" : where}`, perform };
}

function byBot(client: GameClient, step: Step, session: Session): Deed | undefined {
  if (step.action === "leave") return { text: "leaves", perform: () => leave(client) };
  if (step.action === "lag") {
    return { text: `lags by ${step.seconds} s`, perform: () => setLag(client, step.seconds) };
  }
  if (step.action === "disconnect") {
    return { text: "loses the connection", perform: () => (client.conditions.isDown = true) };
  }
  const act = ACTS[step.action as keyof typeof ACTS] as Act<never> | undefined;
  if (!act) fail(`There is no step whose action is "${step.action}"`);
  return act(client, step as never, session);
}

function deedOf(step: Step, session: Session): Deed | undefined {
  if (step.action === "join") return join(step, session);
  if (step.action === "slow") return slow(step);
  if (step.action === "fail") return failRequests(step, session);
  if (step.action === "close" || step.action === "crash") return endServer(step, session);
  const client = playing(session, step.who);
  const deed = client && byBot(client, step, session);
  return deed && { ...deed, text: `${client!.user.name} ${deed.text}` };
}

/** The same for steps that do one thing, whoever takes them. */
export function keyOf(step: Step): string {
  const { path, key, tool, name } = step as Partial<
    Omit<StepOf<"click">, "action"> & Record<"key" | "tool" | "name", string>
  >;
  return `${step.action} ${path ? pathKey(path) : (key ?? tool ?? name ?? "")}`;
}

/** The step with bots in other roles, in its paths and arguments too. */
export function recast<Data>(data: Data, roles: Map<unknown, string>): Data {
  if (!typeIs(data, "table")) return (roles.get(data) as Data | undefined) ?? data;
  const copy = new Map<unknown, unknown>();
  for (const [key, field] of pairs(data)) copy.set(key, recast(field, roles));
  return copy as Data;
}

function timingText({ times = 1, pause = USUAL_PAUSE }: Step): string {
  const repeats = times === 1 ? "" : times === 2 ? " twice" : ` ${times} times`;
  if (pause === USUAL_PAUSE) return repeats;
  return `${repeats}, and ${pause === 0 ? "no time passes" : `${pause} s pass`}`;
}

export function announce(session: Session, text: string, step?: Step): void {
  const { who, server = 1 } = (step ?? {}) as { who?: string; server?: number };
  const side =
    who !== undefined ? `Client ${nameOf(session, who)}` : session.servers.get(server)!.side.name;
  if (step && FAULTS.has(step.action)) note("fault", side, text);
  else noteStep(side, text);
  // Later rounds only repeat the first.
  if (session.round === 1) session.tell({ kind: "step", text, step, key: step && keyOf(step) });
}

/** False, with nothing done, where the step cannot be taken now. */
export function take(step: Step, session: Session): boolean {
  const { times = 1, pause = USUAL_PAUSE } = step;
  const deed = deedOf(step, session);
  if (!deed) return false;
  announce(session, deed.text + timingText(step), step);
  deed.perform();
  for (const _ of $range(2, times)) {
    pass(session, math.min(pause, USUAL_PAUSE));
    deedOf(step, session)?.perform();
  }
  pass(session, pause);
  return true;
}
