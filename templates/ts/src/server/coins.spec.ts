import { addPlayer } from "@studless/harness";
import { expect, test } from "@studless/jest";
import { setUpCoins } from "./coins";

test("a new player starts with 100 coins", () => {
  const player = addPlayer();

  const coins = setUpCoins(player);

  expect(coins.Value).toBe(100);
  expect(coins.Parent).toBe(player.FindFirstChild("leaderstats"));
});
