import { remotes } from "../shared/remotes";
import type { Arena } from "./state";

const Players = game.GetService("Players");

const COUNT = 12;
const SPREAD = 50;
/** A client can report a touch from anywhere, so the server checks the distance. */
const REACH = 10;

const random = new Random();

function scatter(coin: Part) {
  const across = () => random.NextNumber(-SPREAD, SPREAD);
  coin.Position = new Vector3(across(), 3, across());
}

function collect(arena: Arena, coin: Part, limb: BasePart) {
  const character = limb.FindFirstAncestorOfClass("Model");
  const player = character && Players.GetPlayerFromCharacter(character);
  const { round, members } = arena.getState();
  if (!player || !round.isRunning || !members.has(player.UserId)) return;
  if (limb.Position.sub(coin.Position).Magnitude > REACH) return;
  arena.dispatch("collect", player.UserId);
  remotes.collected.FireAllClients(coin.Position);
  scatter(coin);
}

export function startCoins(arena: Arena) {
  const folder = new Instance("Folder");
  folder.Name = "Coins";
  for (let made = 0; made < COUNT; made++) {
    const coin = new Instance("Part");
    coin.Name = "Coin";
    coin.Shape = Enum.PartType.Cylinder;
    coin.Size = new Vector3(0.4, 3, 3);
    coin.Color = Color3.fromHex("#ffc83d");
    coin.Anchored = true;
    coin.CanCollide = false;
    coin.Touched.Connect((limb) => collect(arena, coin, limb));
    scatter(coin);
    coin.Parent = folder;
  }
  folder.Parent = game.Workspace;
}
