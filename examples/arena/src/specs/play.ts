// What the specs do to the game. Each test plays on a server of its own.
import { advance, advanceFrames, cleanup, dataStores, startServer } from "@studless/harness";
import type { Client, Server } from "@studless/harness";
import { afterEach } from "@studless/jest";
import { NEW_PROFILE, type Profile } from "../shared/profile";

afterEach(() => {
  cleanup();
  dataStores.reset();
});

let lastUserId = 100;

/** Joins a player, who has played before if `saved` is given, and gives the server time to load. */
export function join(
  server: Server,
  name: string,
  saved?: Partial<Profile>,
  userId = ++lastUserId,
) {
  if (saved) dataStores.set("Profiles", tostring(userId), { ...NEW_PROFILE, ...saved });
  const client = server.join({ name, userId });
  advance(1);
  return client;
}

/** Starts a server, and returns its first player. */
export const startGame = (saved?: Partial<Profile>) => join(startServer(), "Guest", saved);

export const savedProfile = ({ player }: Client) =>
  dataStores.get("Profiles", tostring(player.UserId)) as Profile | undefined;

/** As the player's own device sees it. */
export const characterOf = (client: Client) =>
  client.game.GetService("Players").LocalPlayer.Character as Model;

export const walkSpeedOf = (client: Client) =>
  (characterOf(client).WaitForChild("Humanoid") as Humanoid).WalkSpeed;

export const walletOf = (client: Client) =>
  tonumber(client.within(client.getByName("Wallet")).getByText({ pattern: "^%d+$" }).Text) ?? 0;

export const remoteOf = (client: Client, name: string) =>
  client.game
    .GetService("ReplicatedStorage")
    .WaitForChild("Remotes")
    .WaitForChild(name) as RemoteEvent;

/** Lets a remote reach the server, and the server's answer reach the screen. */
export const roundTrip = () => advanceFrames(4);

/** Reports a touch of a coin from so many studs away, as any client can. */
export function touchCoin({ server, player }: Client, distance = 0) {
  const coin = server.game.Workspace.WaitForChild("Coins").WaitForChild("Coin") as Part;
  const root = player.Character?.WaitForChild("HumanoidRootPart") as Part;
  const home = root.CFrame;
  root.CFrame = new CFrame(coin.Position.add(Vector3.xAxis.mul(distance)));
  server.fire(coin.Touched, root);
  root.CFrame = home;
  roundTrip();
}
