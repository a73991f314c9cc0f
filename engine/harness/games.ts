// `harness.startServer`, and the servers that a test holds.
import type { GameHarness, Server, ServerOptions } from "../../types/harness";
import { forgetUsers, joinServer, userFor } from "../game/clients";
import { machineObservers } from "../game/machines";
import {
  closeServer,
  crashAllServers,
  crashServer,
  type GameServer,
  runningServers,
  startServer,
} from "../game/servers";
import "../game/teleports";
import { badArgument } from "../kernel/errors";
import { advanceFrames } from "../kernel/frames";
import { checkCloseReason, checkOptions, checkPlayerOptions } from "./checks";
import { awaitLoaded, clientFor } from "./clients";
import { machineMethods, requireRunning } from "./machines";
import { withSteps } from "./steps";
import { shareStubs } from "./stubs";

const SERVER_OPTIONS = [
  ["placeId", "number"],
  ["studio", "boolean"],
  ["privateServerId", "string"],
  ["mocks", "table"],
] satisfies [keyof ServerOptions, string][];

machineObservers.push(({ side }) => shareStubs(side));

declare module "../game/servers" {
  interface GameServer {
    /** What a test holds. */
    facade?: Server;
  }
}

export function serverFor(server: GameServer): Server {
  return (server.facade ??= withSteps<Server>(server.side, {
    ...machineMethods(() => server),
    game: server.entry.ownGame(),
    join: (player) => {
      const client = joinServer(server, userFor(checkPlayerOptions(player ?? {}, "join")));
      awaitLoaded(client);
      return clientFor(client, serverFor);
    },
    close: (reason) => {
      requireRunning(server, "close");
      return closeServer(
        server,
        checkCloseReason(reason ?? Enum.CloseReason.DeveloperShutdown, "close"),
      );
    },
    crash: () => crashServer(server),
  }));
}

export const games: GameHarness = {
  startServer: (options = {}) => {
    if (!typeIs(options as unknown, "table")) badArgument(1, "startServer", "table", options);
    checkOptions(options, SERVER_OPTIONS, "startServer");
    const server = startServer(options);
    advanceFrames(1);
    return serverFor(server);
  },
  servers: () => runningServers().map(serverFor),
};

export function endGames(): void {
  crashAllServers();
  forgetUsers();
}
