import { remotes } from "../shared/remotes";
import type { Arena } from "./state";

const Players = game.GetService("Players");

const COUNT = 12;
const SPREAD = 50;
/** No coin lies where players spawn. */
const CLEARING = 15;
/** A client can report a touch from anywhere, so the server checks the distance. */
const REACH = 10;

const random = new Random();

function scatter(coin: Part) {
  const turn = CFrame.Angles(0, random.NextNumber(0, 2 * math.pi), 0);
  coin.Position = turn.mul(new Vector3(random.NextNumber(CLEARING, SPREAD), 3, 0));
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
