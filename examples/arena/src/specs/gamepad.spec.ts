import { getByText, navigateTo, press, queryByText } from "@studless/harness";
import { beforeAll, expect, test } from "@studless/jest";
import { roundTrip, startGame, touchCoin, walkSpeedOf } from "./play";

let player: Player;
beforeAll(() => {
  player = startGame({ coins: 50 });
});

function choose(text: string) {
  navigateTo(getByText(text));
  press("ButtonA");
  roundTrip();
}

test("A buys boots", () => {
  choose("Upgrade for 50");
  expect(queryByText("Boots, level 1")).toBeDefined();
});

test("B closes the dialog, frees the character and selects the button again", () => {
  const speed = walkSpeedOf(player);
  choose("Settings");
  expect(walkSpeedOf(player)).toBe(0);

  press("ButtonB");
  expect(walkSpeedOf(player)).toBe(speed);
  expect(game.GetService("GuiService").SelectedObject).toBe(getByText("Settings"));
});

test("the D-pad widens the view and turns the sparks off", () => {
  choose("Settings");
  press("DPadRight");
  press("DPadRight");
  press("DPadDown");
  choose("Sparks");
  choose("Save");
  expect(game.Workspace.CurrentCamera?.FieldOfView).toBeCloseTo(80);

  touchCoin(player);
  expect(game.Workspace.FindFirstChild("Spark")).toBeUndefined();
});
