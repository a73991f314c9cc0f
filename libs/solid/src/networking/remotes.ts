// Each name has a RemoteEvent, which the server makes when it first uses that name.
import { misuse } from "../../../shared/misuse";

const Players = game.GetService("Players");
const ReplicatedStorage = game.GetService("ReplicatedStorage");

export const IS_SERVER = game.GetService("RunService").IsServer();

/** Roblox cuts a Name at 100 bytes, which would make two names one. */
const LONGEST_NAME = 80;
/** As many as Roblox itself keeps for a remote that nothing listens to. */
const MOST_WAITING = 256;

type Kind = "Event" | "Function" | "Synced" | "Edits" | "Global";

export interface Link {
  /** Calls back with the remote: on a client, once it has arrived. Never yields. */
  readonly whenReady: (use: (remote: RemoteEvent) => void) => void;
  /** Sends to the server, or from it to a player. */
  readonly send: (player: Player | undefined, message: unknown) => void;
  /** On a client, the player is the local one. Returns a function that stops listening. */
  readonly listen: (hear: (player: Player, message: unknown) => void) => () => void;
}

function remoteFinder(name: string): Link["whenReady"] {
  let remote = ReplicatedStorage.FindFirstChild(name) as RemoteEvent | undefined;
  if (!remote && IS_SERVER) {
    remote = new Instance("RemoteEvent");
    remote.Name = name;
    remote.Parent = ReplicatedStorage;
  }
  const waiting: Array<(remote: RemoteEvent) => void> = [];
  if (!remote) {
    task.spawn(() => {
      remote = ReplicatedStorage.WaitForChild(name, math.huge) as RemoteEvent;
      for (const use of waiting) use(remote);
      waiting.clear();
    });
  }
  return (use) => {
    if (remote) use(remote);
    else if (waiting.size() < MOST_WAITING) waiting.push(use);
    else warn(`${name}: a message was dropped, since the server has not used this name`);
  };
}

function createLink(name: string): Link {
  const whenReady = remoteFinder(name);
  return {
    whenReady,
    send: (player, message) => {
      if (IS_SERVER && !(typeIs(player, "Instance") && player.IsA("Player"))) {
        misuse(`${name}: on the server, pass the player after the data. Got ${typeOf(player)}`);
      }
      whenReady((remote) =>
        IS_SERVER ? remote.FireClient(player!, message) : remote.FireServer(message),
      );
    },
    listen: (hear) => {
      let connection: RBXScriptConnection | false | undefined;
      whenReady((remote) => {
        connection ??= IS_SERVER
          ? remote.OnServerEvent.Connect(hear)
          : remote.OnClientEvent.Connect((message: unknown) => hear(Players.LocalPlayer, message));
      });
      return () => {
        if (connection) connection.Disconnect();
        connection = false;
      };
    },
  };
}

const links = new Map<string, Link>();

export function linkOf(kind: Kind, name: string): Link {
  if (!typeIs(name, "string") || name.size() > LONGEST_NAME) {
    misuse(`A name for the network must be a string of at most ${LONGEST_NAME} bytes, got ${name}`);
  }
  const fullName = `Solid${kind}:${name}`;
  const link = links.get(fullName) ?? createLink(fullName);
  links.set(fullName, link);
  return link;
}
