// Starting and ending the servers of a game.
import { newUuid } from "../cloud/ids";
import { addServer } from "../cloud/presence";
import { framesIn } from "../kernel/clock";
import { advanceFrames, advanceUntil } from "../kernel/frames";
import { endSide } from "../kernel/owners";
import { runDeferred } from "../kernel/threads";
import { after } from "../kernel/timers";
import type { GameClient } from "./clients";
import { announceMachine, createMachine, type Machine, on } from "./machines";

export const DEFAULT_PLACE_ID = 1_000_001;
export const GAME_ID = 1_000_000;

/** A request that a closing server has only just sent still lands. */
const GRACE_SECONDS = 0.1;

export interface ServerSettings {
  placeId?: number;
  studio?: boolean;
  privateServerId?: string;
  /** The value of each module that is replaced, by its path. */
  mocks?: Record<string, unknown>;
}

export interface GameServer extends Machine {
  readonly settings: ServerSettings;
  readonly mocks: Map<number, { value: unknown }>;
  /** Those whose player is here. */
  clients: GameClient[];
  /** The sides of all that have joined, which end with it. */
  readonly visitors: Set<Machine>;
  isClosing: boolean;
}

let servers: GameServer[] = [];
let serversStarted = 0;

export function runningServers(): ReadonlyArray<GameServer> {
  return servers;
}

/** Its Scripts start as deferred work. No frame passes. */
export function startServer(settings: ServerSettings): GameServer {
  const number = ++serversStarted;
  const isStudio = settings.studio === true;
  const machine = createMachine("server", number === 1 ? "Server" : `Server ${number}`, {
    placeId: settings.placeId ?? DEFAULT_PLACE_ID,
    gameId: GAME_ID,
    jobId: isStudio ? "" : newUuid(),
    isStudio,
    privateServerId: settings.privateServerId ?? "",
  });
  const server: GameServer = {
    ...machine,
    settings,
    mocks: new Map(),
    clients: [],
    visitors: new Set(),
    isClosing: false,
  };
  const [succeeded, problem] = pcall(() => {
    for (const [path, value] of pairs(settings.mocks ?? {})) {
      server.mocks.set(machine.entry.findModule(path), { value });
    }
  });
  if (!succeeded) {
    endSide(machine.side);
    error(problem, 0);
  }
  servers = [...servers, server];
  addServer(machine.side);
  announceMachine(machine);
  on(machine, (entry) => {
    entry.mockModules(server.mocks);
    entry.startServer();
  });
  return server;
}

/** Nothing more runs, on the server or on its clients. */
export function crashServer(server: GameServer): void {
  servers = servers.filter((other) => other !== server);
  server.clients = [];
  for (const { side } of table.clone(server.visitors)) endSide(side);
  endSide(server.side);
}

/** Begins to close, and returns a test of whether what is bound to close has finished. */
export function beginClosing(server: GameServer, reason: Enum.CloseReason): () => boolean {
  server.isClosing = true;
  for (const { side } of table.clone(server.visitors)) endSide(side);
  const threads = on(server, (entry) => {
    for (const { link } of server.clients) entry.dismiss(link);
    runDeferred();
    return entry.runClosers(reason);
  });
  return () => threads.every((thread) => coroutine.status(thread) === "dead");
}

/** Passes frames until it has closed, and says whether all that was bound to close finished. */
export function closeServer(server: GameServer, reason: Enum.CloseReason): boolean {
  const hasFinished = beginClosing(server, reason);
  advanceFrames(framesIn(GRACE_SECONDS));
  const isDone = advanceUntil(hasFinished, server.entry.CLOSING_SECONDS - GRACE_SECONDS);
  crashServer(server);
  return isDone;
}

/** Closes as frames pass. None passes here. */
export function closeInBackground(server: GameServer, reason: Enum.CloseReason): void {
  const hasFinished = beginClosing(server, reason);
  const { owner } = server.side;
  const check = () => {
    if (hasFinished()) crashServer(server);
    else after(owner, 0, check);
  };
  after(owner, GRACE_SECONDS, check);
  after(owner, server.entry.CLOSING_SECONDS, () => crashServer(server));
}

/** The next server is `Server` again. */
export function crashAllServers(): void {
  servers.forEach(crashServer);
  serversStarted = 0;
}
