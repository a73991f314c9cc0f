// Taking players to other servers, which start for them and close behind them.
import { departureObservers } from "../cloud/presence";
import {
  type Destination,
  expected,
  isElsewhere,
  type Journey,
  places,
  type Refusal,
  reservations,
  transport,
} from "../cloud/teleports";
import { after } from "../kernel/timers";
import { clientOf, moveClient, quit } from "./clients";
import { closeInBackground, type GameServer, runningServers, startServer } from "./servers";

/** A server that a teleport started waits this long for a player, and then closes. */
const IDLE_SECONDS = 5;

/** With a count of the times that each has been booked or left. */
const started = new WeakMap<GameServer, number>();

function closeWhenIdle(server: GameServer): void {
  const uses = (started.get(server) ?? 0) + 1;
  started.set(server, uses);
  after(server.side.owner, IDLE_SECONDS, () => {
    if (started.get(server) !== uses || !server.clients.isEmpty() || server.isClosing) return;
    closeInBackground(server, Enum.CloseReason.ServerEmpty);
  });
}

function hasRoom({ clients, entry }: GameServer, count = 1): boolean {
  return clients.size() + count <= entry.ownGame().GetService("Players").MaxPlayers;
}

function serversOf(placeId: number, privateServerId: string): GameServer[] {
  return runningServers().filter(
    ({ side: { server }, isClosing }) =>
      !isClosing &&
      !server!.isStudio &&
      server!.placeId === placeId &&
      server!.privateServerId === privateServerId,
  );
}

function privateIdOf({ accessCode }: Destination): string {
  return accessCode !== undefined ? reservations.get(accessCode)!.privateServerId : "";
}

function chosenServer(destination: Destination): GameServer | undefined {
  const privateId = privateIdOf(destination);
  return serversOf(destination.placeId, privateId).find(
    ({ side }) => privateId !== "" || side.server!.jobId === destination.jobId,
  );
}

function book(player: Player, { destination, members }: Journey): void {
  const { placeId } = destination;
  if (isElsewhere(placeId)) return;
  const from = clientOf(player)!.server;
  const privateServerId = privateIdOf(destination);
  const isOpen = (other: GameServer) => other !== from && hasRoom(other, members?.size());
  let server = chosenServer(destination) ?? serversOf(placeId, privateServerId).find(isOpen);
  if (server && started.has(server)) closeWhenIdle(server);
  if (!server) {
    server = startServer({
      placeId,
      privateServerId,
      mocks: places.get(placeId)?.mocks ?? from.settings.mocks,
    });
    closeWhenIdle(server);
  }
  destination.jobId = server.side.server!.jobId;
}

function carry(player: Player, journey: Journey): Refusal | undefined {
  const client = clientOf(player)!;
  // The player has quit, and the server has yet to hear.
  if (client.machine.side.hasEnded) return "Failure";
  if (isElsewhere(journey.destination.placeId)) {
    quit(client);
    return undefined;
  }
  const server = chosenServer(journey.destination);
  if (!server) return "GameEnded";
  if (server !== client.server && !hasRoom(server)) return "GameFull";
  expected.set(journey.userId, journey);
  moveClient(client, server);
  return undefined;
}

transport.carrier = { book, carry };

departureObservers.push((side) => {
  const server = runningServers().find((each) => each.side === side);
  if (server && started.has(server)) closeWhenIdle(server);
});
