import { click, drag, getByText, queryByName, queryByText } from "@studless/harness";
import { beforeAll, expect, test } from "@studless/jest";
import { characterOf, roundTrip, startGame, walkSpeedOf } from "./play";

let player: Player;
beforeAll(() => {
  player = startGame({ coins: 120 });
});

test("boots cost coins and add speed, until the coins run short", () => {
  click(getByText("Upgrade for 50"));
  roundTrip();
  expect(queryByText("70")).toBeDefined();
  expect(walkSpeedOf(player)).toBe(18);

  click(getByText("Upgrade for 100"));
  roundTrip();
  expect(queryByText("70")).toBeDefined();
  expect(queryByText("Boots, level 1")).toBeDefined();
});

test("the open dialog holds the character still, through a respawn too", () => {
  const speed = walkSpeedOf(player);
  click(getByText("Settings"));
  expect(walkSpeedOf(player)).toBe(0);

  const first = characterOf(player);
  player.LoadCharacterAsync();
  expect(characterOf(player)).never.toBe(first);
  expect(walkSpeedOf(player)).toBe(0);

  click(getByText("Cancel"));
  expect(walkSpeedOf(player)).toBe(speed);
});

test("settings apply on Save, and not on Cancel", () => {
  click(getByText("Settings"));
  click(getByText("Leaderboard"));
  click(getByText("Cancel"));
  roundTrip();
  expect(queryByName("Leaderboard")).toBeDefined();

  click(getByText("Settings"));
  click(getByText("Leaderboard"));
  // The slider lies under its label.
  const start = getByText("Field of view").AbsolutePosition.add(new Vector2(10, 37));
  drag(start, { by: new Vector2(400, 0) });
  click(getByText("Save"));
  roundTrip();
  expect(queryByName("Leaderboard")).toBeUndefined();
  expect(game.Workspace.CurrentCamera?.FieldOfView).toBeCloseTo(100);
});
