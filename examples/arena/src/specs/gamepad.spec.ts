import type { Client } from "@studless/harness";
import { beforeEach, expect, test } from "@studless/jest";
import { roundTrip, startGame, touchCoin, walkSpeedOf } from "./play";

let guest: Client;
beforeEach(() => {
  guest = startGame({ coins: 50 });
});

function choose(text: string) {
  guest.navigateTo(guest.getByText(text));
  guest.press("ButtonA");
  roundTrip();
}

test("A buys boots", () => {
  choose("Upgrade for 50");
  expect(guest.queryByText("Boots, level 1")).toBeDefined();
});

test("B closes the dialog, frees the character and selects the button again", () => {
  const speed = walkSpeedOf(guest);
  choose("Settings");
  expect(walkSpeedOf(guest)).toBe(0);

  guest.press("ButtonB");
  expect(walkSpeedOf(guest)).toBe(speed);
  expect(guest.game.GetService("GuiService").SelectedObject).toBe(guest.getByText("Settings"));
});

test("the D-pad widens the view and turns the sparks off", () => {
  choose("Settings");
  guest.press("DPadRight");
  guest.press("DPadRight");
  guest.press("DPadDown");
  choose("Sparks");
  choose("Save");
  expect(guest.game.Workspace.CurrentCamera?.FieldOfView).toBeCloseTo(80);

  touchCoin(guest);
  expect(guest.game.Workspace.FindFirstChild("Spark")).toBeUndefined();
});
