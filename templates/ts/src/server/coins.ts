const STARTING_COINS = 100;

/** Roblox shows the values in a player's `leaderstats` folder on the leaderboard. */
export function setUpCoins(player: Player): IntValue {
  const leaderstats = new Instance("Folder");
  leaderstats.Name = "leaderstats";

  const coins = new Instance("IntValue");
  coins.Name = "Coins";
  coins.Value = STARTING_COINS;
  coins.Parent = leaderstats;

  leaderstats.Parent = player;
  return coins;
}
