import { cleanup, startServer } from "@studless/harness";
import { afterEach, expect, test } from "@studless/jest";

afterEach(cleanup);

// This plays the whole game: the server's scripts run, and so do each player's.
test("players see each other's coins, and click their own counters", () => {
  const server = startServer();
  const ann = server.join("Ann");
  const bob = server.join("Bob");

  ann.click(ann.getByText("Clicks: 0"));

  const stats = bob.game.GetService("Players").WaitForChild("Ann").WaitForChild("leaderstats");
  expect((stats.WaitForChild("Coins") as IntValue).Value).toBe(100);
  expect(ann.queryByText("Clicks: 1")).toBeDefined();
  expect(bob.queryByText("Clicks: 0")).toBeDefined();
});
