// The clients that a test holds.
import type { Client, NetworkState, Server } from "../../types/harness";
import { type GameClient, quit } from "../game/clients";
import type { GameServer } from "../game/servers";
import { badArgument, fail } from "../kernel/errors";
import { advanceFrames, advanceUntil } from "../kernel/frames";
import { checkOptions } from "./checks";
import { machineMethods, requireRunning } from "./machines";
import { asStep, withSteps } from "./steps";

/** A game that loads characters itself gets this long to give one, as after reading a save. */
const SECONDS_TO_SPAWN = 0.25;
const SECONDS_TO_LEAVE = 600;
const LONGEST_LATENCY = 60;

/** The modules whose `methods` a client has, each run as its side. The first with a name counts. */
const METHOD_MODULES = [
  "harness/side/ui/ui",
  "harness/side/services",
  "harness/side/world/actions",
];

export function awaitLoaded({ machine }: GameClient): void {
  const { side, entry } = machine;
  const players = () => entry.ownGame().GetService("Players");
  const isReady = () => side.hasEnded || players().LocalPlayer?.Character?.Parent !== undefined;
  advanceFrames(1);
  advanceUntil(isReady, SECONDS_TO_SPAWN);
}

function setNetwork({ conditions }: GameClient, state: NetworkState): void {
  if (state === "down") {
    conditions.isDown = true;
    return;
  }
  if (!typeIs(state as unknown, "table")) badArgument(1, "setNetwork", '"down" or table', state);
  checkOptions(
    state,
    [
      ["latency", "number"],
      ["loss", "number"],
    ],
    "setNetwork",
  );
  const within = (name: string, value: number, most: number) =>
    value >= 0 && value <= most
      ? value
      : fail(`The option ${name} of setNetwork must be from 0 to ${most}, got ${value}`);
  const latency = within("latency", state.latency ?? 0, LONGEST_LATENCY);
  conditions.loss = within("loss", state.loss ?? 0, 1);
  conditions.latency = latency;
  conditions.isDown = false;
}

function leave(client: GameClient): void {
  const { link, server } = client;
  quit(client);
  advanceUntil(() => link.isClosed || server.side.hasEnded, SECONDS_TO_LEAVE);
}

function sideMethod({ machine }: GameClient, name: string): unknown {
  for (const path of METHOD_MODULES) {
    const method = machine.side.importModule<{ methods: Record<string, unknown> }>(path).methods[
      name
    ];
    if (method === undefined) continue;
    // What only reads works on a client that has ended.
    const isReading =
      name.find("By", 1, true)[0] !== undefined || name.find("Tree$")[0] !== undefined;
    if (!isReading && name !== "playerGui") requireRunning(machine, name);
    return asStep(machine.side, name, method);
  }
  return undefined;
}

declare module "../game/clients" {
  interface GameClient {
    /** What a test holds. */
    facade?: Client;
  }
}

export function clientFor(client: GameClient, serverFor: (server: GameServer) => Server): Client {
  const own = {
    ...machineMethods(() => client.machine),
    leave: () => leave(client),
    setNetwork: (state: NetworkState) => setNetwork(client, state),
  };
  const lookUp = (_: unknown, name: unknown) => {
    if (name === "game") return client.machine.entry.ownGame();
    if (name === "player") return client.player;
    return name === "server" ? serverFor(client.server) : sideMethod(client, tostring(name));
  };
  return (client.facade ??= setmetatable(withSteps(client.machine.side, own), {
    __index: lookUp,
  }) as Client);
}
