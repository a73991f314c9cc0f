// Players joining a server, leaving it, and moving to another.
import { describedNames } from "../cloud/accounts/users";
import { fail } from "../kernel/errors";
import { endSide } from "../kernel/owners";
import type { Conditions, Link } from "../side/entry";
import { announceMachine, createMachine, type Machine, on } from "./machines";
import { type GameServer, runningServers } from "./servers";

export interface User {
  name: string;
  userId: number;
  displayName?: string;
}

/** One person at a device. A teleport gives them another server, side, link and Player. */
export interface GameClient {
  readonly user: User;
  readonly conditions: Conditions;
  server: GameServer;
  machine: Machine;
  link: Link;
  /** The server's. */
  player: Player;
}

/** Sees the server's Player before any script does. */
type Prepare = (player: Player) => void;

/** So that a name which joins again is the same user. */
const userIds = new Map<string, number>();
const knownIds = new Set<number>();
let lastUserId = 0;

export function userFor(wanted: Partial<User>): User {
  let userId = wanted.userId ?? (wanted.name !== undefined ? userIds.get(wanted.name) : undefined);
  if (userId === undefined) {
    do lastUserId++;
    while (knownIds.has(lastUserId));
    userId = lastUserId;
  }
  const name = wanted.name ?? describedNames(userId).name ?? `Player${userId}`;
  userIds.set(name, userId);
  knownIds.add(userId);
  return { name, userId, displayName: wanted.displayName };
}

export function forgetUsers(): void {
  lastUserId = 0;
  userIds.clear();
  knownIds.clear();
}

export function clientOf(player: Player): GameClient | undefined {
  for (const { clients } of runningServers()) {
    const found = clients.find((client) => client.player === player);
    if (found) return found;
  }
  return undefined;
}

function connect(client: GameClient, server: GameServer, prepare?: Prepare): void {
  if (server.isClosing || server.side.hasEnded)
    fail(`Nobody can join ${server.side.name}: it has ended`);
  const onLeft = () => (server.clients = server.clients.filter((other) => other !== client));
  const admission = on(server, (entry) =>
    entry.admit(client.user, client.conditions, {
      prepare: (player) => {
        client.server = server;
        client.player = player;
        server.clients = [...server.clients, client];
        prepare?.(player);
      },
      onLeft,
    }),
  );
  const machine = createMachine("client", `Client ${client.user.name}`, server.side.server!);
  client.machine = machine;
  client.link = admission.link;
  server.visitors.add(machine);
  machine.side.onEnd.push(() => server.visitors.delete(machine));
  machine.entry.mockModules(server.mocks);
  on(machine, (entry) => entry.startClient(admission, () => announceMachine(machine)));
}

/** The client loads over the next frames. None passes here. */
export function joinServer(server: GameServer, user: User, prepare?: Prepare): GameClient {
  const client = { user, conditions: { latency: 0, loss: 0, isDown: false } } as GameClient;
  connect(client, server, prepare);
  return client;
}

/** The client ends at once. The server hears after all else that it sent, unless the link is down. */
export function quit({ server, machine, link, conditions }: GameClient): void {
  machine.entry.quit(link);
  endSide(machine.side);
  if (conditions.isDown && !server.side.hasEnded) on(server, (entry) => entry.dismiss(link));
}

/** The player leaves their server at once, and joins another. No frame passes. */
export function moveClient(client: GameClient, to: GameServer, prepare?: Prepare): void {
  const { server, machine, link } = client;
  endSide(machine.side);
  if (!server.side.hasEnded) on(server, (entry) => entry.dismiss(link));
  connect(client, to, prepare);
}
