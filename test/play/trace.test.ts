import { readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { CHROMIUM, text, useBrowser } from "../support/browser";
import { game, SPEC_START } from "./support";

const MARKUP = "</script><img src=x onerror=alert(1)>";

const FILES = {
  "server/Main.server.luau": `local store = game:GetService("DataStoreService"):GetDataStore("Coins")
game.ReplicatedStorage.Event.OnServerEvent:Connect(function(player, order)
	print("${MARKUP}")
	store:SetAsync(player.Name, order.count)
end)`,
  "client/Main.client.luau": `local screen = Instance.new("ScreenGui")
screen.ResetOnSpawn = false
local button = Instance.new("TextButton", screen)
button.Size, button.Text = UDim2.fromOffset(200, 50), "Buy"
button.Activated:Connect(function()
	button.Text = "Bought"
	game.ReplicatedStorage.Event:FireServer({ count = 2 })
end)
screen.Parent = game.Players.LocalPlayer.PlayerGui`,
  "server/shop.spec.luau": `${SPEC_START}
Jest.test("passes", function() harness.startServer() end)
Jest.test("buys", function()
	local ann = harness.startServer().join("Ann")
	harness.dataStores.fail()
	harness.advance(1)
	ann.click(ann.getByText("Buy"))
	harness.advance(1)
end)`,
};

test("`test` writes a trace for each failure, and `play` one for its game", async () => {
  const box = game(FILES);
  const { code, stderr } = await box.run("test", "--trace", "traces");
  const pages = readdirSync(box.path("traces"));
  expect(pages).toEqual([expect.stringMatching(/^server-shop-spec-luau-buys-\w{6}\.html$/)]);
  expect([code, stderr]).toEqual([1, expect.stringContaining(`Trace: traces/${pages[0]}`)]);
  expect((await box.run("play", "--seconds", "1", "--trace", "played")).code).toBe(0);
  expect(readdirSync(box.path("played"))).toHaveLength(1);
});

describe.skipIf(!CHROMIUM)("in a browser", () => {
  const open = useBrowser();

  test("a trace tells the story, by keyboard, and keeps the game's text as text", async () => {
    const box = game(FILES);
    await box.run("test", "--trace", "traces");
    // Files and blobs have no origin, so every request that has one is refused.
    const page = await open(["null"], {
      baseURL: undefined,
      viewport: { width: 1400, height: 900 },
    });
    const problems: string[] = [];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("dialog", (dialog) => problems.push(dialog.message()));
    await page.goto(pathToFileURL(box.path(`traces/${readdirSync(box.path("traces"))[0]}`)).href);
    await page.waitForSelector("body[data-ready]");

    expect(await text(page, "#lanes")).toBe("Spec Server Client Ann");
    const story = await text(page, "#rows");
    for (const part of [
      'step join("Ann")',
      "remote Event:FireServer({ count = 2 })",
      `output ${MARKUP}`,
      'request SetAsync { key = "Ann", store = "Coins" }',
      "fault SetAsync",
    ]) {
      expect(story).toContain(part);
    }
    expect(await text(page, "#when")).toContain("Server, error");
    expect(await text(page, "#source")).toContain("> 4| store:SetAsync(player.Name, order.count)");
    expect(await page.getByRole("img", { name: /^1 parts; Ann at/ }).isVisible()).toBe(true);

    const screen = page.getByAltText("The screen of Client Ann");
    const after = await screen.screenshot();
    await page.keyboard.press("Shift+S");
    expect(await text(page, "#text")).toMatch(/^click\(/);
    expect((await screen.screenshot()).equals(after)).toBe(false);
    await page.keyboard.press("e");
    expect((await screen.screenshot()).equals(after)).toBe(true);

    await page.keyboard.press("/");
    await page.keyboard.type("fireserver");
    expect(await page.getByRole("option").count()).toBe(1);
    expect(problems).toEqual([]);
  });
});
