// What the specs do to the game. Each spec file has a world of its own, in which they start it once.
import { addPlayer, advance, advanceFrames, dataStores, fire, waitFor } from "@studless/harness";
import { jest } from "@studless/jest";
import { NEW_PROFILE, type Profile } from "../shared/profile";
import runScript from "./run-script";

// Rounds take minutes of virtual time, which pass at once.
jest.setTimeout(600_000);

const runMain = (service: Instance, side: string) =>
  runScript(service.WaitForChild(side).WaitForChild("main"));

let lastUserId = 100;

/** Adds a player, who has played before if `saved` is given, and gives the server time to load. */
export function join(name: string, saved?: Partial<Profile>, userId = ++lastUserId) {
  if (saved) dataStores.set("Profiles", tostring(userId), { ...NEW_PROFILE, ...saved });
  const player = addPlayer({ name, userId });
  advance(1);
  return player;
}

/** Runs both entry scripts, and returns the player whose screen the spec sees. */
export function startGame(saved?: Partial<Profile>) {
  runMain(game.GetService("ServerScriptService"), "Server");
  const player = join("Guest", saved);
  runMain(game.GetService("ReplicatedStorage"), "Client");
  advance(1);
  return player;
}

export const savedProfile = (player: Player) =>
  dataStores.get("Profiles", tostring(player.UserId)) as Profile | undefined;

export const characterOf = (player: Player) => waitFor(() => player.Character ?? false) as Model;

export const walkSpeedOf = (player: Player) =>
  (characterOf(player).WaitForChild("Humanoid") as Humanoid).WalkSpeed;

/** Lets a remote reach the server, and the server's answer reach the screen. */
export const roundTrip = () => advanceFrames(4);

/** Touches a coin from so many studs away. There is no physics, so the spec fires `Touched`. */
export function touchCoin(player: Player, distance = 0) {
  const coin = game.Workspace.WaitForChild("Coins").WaitForChild("Coin") as Part;
  const root = characterOf(player).WaitForChild("HumanoidRootPart") as Part;
  root.Position = coin.Position.add(Vector3.xAxis.mul(distance));
  fire(coin.Touched, root);
  roundTrip();
}
