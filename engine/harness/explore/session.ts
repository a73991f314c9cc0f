// One game that bots play: its servers and players, and whom to tell what happens.
import type { FindingKind, RunEvent, SeenCall } from "../../../types/explore";
import type { Checks, Client, Harness, InstancePath } from "../../../types/harness";
import type { GameClient } from "../../game/clients";
import { type GameServer, startServer } from "../../game/servers";
import { framesIn } from "../../kernel/clock";
import { advanceFrames } from "../../kernel/frames";
import { endSide } from "../../kernel/owners";
import { note } from "../../kernel/timeline";
import { clientFor } from "../clients";
import { serverFor } from "../games";
import { harness as eagerPart } from "../harness";

export const harness = eagerPart as Harness;

export const BOTS = ["Ann", "Ben", "Cat", "Dan"];

/** An error in every frame must not flood the tool. */
const MOST_FINDINGS = 100;

export interface Session {
  readonly checks: Checks;
  readonly tell: (event: RunEvent) => void;
  /** By the numbers that steps use. */
  readonly servers: Map<number, GameServer>;
  /** By name, with those who have left. */
  readonly clients: Map<string, GameClient>;
  readonly calls: SeenCall[];
  /** The RemoteFunctions with which a server has asked a client. */
  readonly questions: InstancePath[];
  /** Each calls off a fault. */
  readonly cures: Array<() => void>;
  readonly reported: Set<string>;
  /** Where steps are repeated, each round has people of its own. */
  round: number;
  /** Set when a check fails, since what follows would only show the same cause. */
  isOver: boolean;
}

export function createSession(checks: Checks, tell: Session["tell"]): Session {
  return {
    checks,
    tell,
    servers: new Map(),
    clients: new Map(),
    calls: [],
    questions: [],
    cures: [],
    reported: new Set(),
    round: 1,
    isOver: false,
  };
}

export function report(
  { reported, tell }: Session,
  kind: FindingKind,
  side: string,
  text: string,
  variable?: string,
): void {
  if (reported.has(text) || (kind === "error" && reported.size() >= MOST_FINDINGS)) return;
  reported.add(text);
  // The trace has errors from the log.
  if (kind !== "error") note("error", side, text, "");
  tell({ kind: "finding", type: kind, side, text, variable });
}

/** The name that a bot has in this round. Any other name stays as it is. */
export function nameOf({ round }: Session, who: string): string {
  return round > 1 && BOTS.includes(who) ? `${who}${round}` : who;
}

export function isPlaying({ machine, link }: GameClient): boolean {
  return !machine.side.hasEnded && !link.isClosed;
}

export function playing(session: Session, who: string): GameClient | undefined {
  const client = session.clients.get(nameOf(session, who));
  return client && isPlaying(client) ? client : undefined;
}

export function facadeOf(client: GameClient): Client {
  return clientFor(client, serverFor);
}

export function openServer(session: Session, number: number): GameServer | undefined {
  const server = session.servers.get(number);
  return server && !server.isClosing && !server.side.hasEnded ? server : undefined;
}

export function replaceServer(session: Session, number: number): GameServer {
  const server = startServer({});
  session.servers.set(number, server);
  advanceFrames(1);
  return server;
}

export function pass({ clients }: Session, seconds: number): void {
  advanceFrames(seconds > 0 ? framesIn(seconds) : 0);
  // Whoever was kicked closes the window.
  for (const [, { link, machine }] of clients) if (link.isClosed) endSide(machine.side);
}
