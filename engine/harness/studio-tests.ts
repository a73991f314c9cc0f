// The test sessions of `StudioTestService`: a server in Studio, with players that it numbers.
import type { TestSessions } from "../cloud/studio";
import { joinServer, quit, userFor } from "../game/clients";
import { closeInBackground, type GameServer, runningServers, startServer } from "../game/servers";
import { fail } from "../kernel/errors";
import type { Side } from "../kernel/owners";
import { after } from "../kernel/timers";
import { harness } from "./harness";

interface Session {
  args?: unknown;
  result?: unknown;
  joined: number;
}

const known = new WeakMap<GameServer, Session>();

function serverOf(side: Side): GameServer | undefined {
  return runningServers().find((server) => server.side.server === side.server);
}

function sessionOf(server: GameServer): Session {
  const session = known.get(server) ?? { joined: 0 };
  known.set(server, session);
  return session;
}

function addPlayers(side: Side, count: number): void {
  const server = serverOf(side)!;
  after(side.owner, 0, () => {
    for (const _ of $range(1, server.isClosing ? 0 : count)) {
      const number = ++sessionOf(server).joined;
      joinServer(server, userFor({ name: `Player${number}`, userId: -number }));
    }
  });
}

export const sessions: TestSessions = {
  start: (players, args, onEnd) => {
    if (harness.servers().some((server) => server.game.GetService("RunService").IsStudio())) {
      fail("A test session is already running");
    }
    const server = startServer({ studio: true });
    const session = sessionOf(server);
    session.args = args;
    server.side.onEnd.push(() => onEnd(session.result));
    addPlayers(server.side, players);
  },
  addPlayers,
  finish: (side, result) => {
    const server = serverOf(side)!;
    sessionOf(server).result = result;
    after(side.owner, 0, () => {
      if (!server.isClosing) closeInBackground(server, Enum.CloseReason.DeveloperShutdown);
    });
  },
  leave: (side) => {
    const client = serverOf(side)?.clients.find(({ machine }) => machine.side === side);
    if (client) after(side.owner, 0, () => quit(client));
  },
  argsOf: (side) => {
    const server = serverOf(side);
    return server && sessionOf(server).args;
  },
};
