import type { Client } from "@studless/harness";
import { beforeEach, expect, test } from "@studless/jest";
import { characterOf, roundTrip, startGame, walkSpeedOf } from "./play";

let guest: Client;
beforeEach(() => {
  guest = startGame({ coins: 120 });
});

test("boots cost coins and add speed, until the coins run short", () => {
  guest.click(guest.getByText("Upgrade for 50"));
  roundTrip();
  expect(guest.queryByText("70")).toBeDefined();
  expect(walkSpeedOf(guest)).toBe(18);

  guest.click(guest.getByText("Upgrade for 100"));
  roundTrip();
  expect(guest.queryByText("70")).toBeDefined();
  expect(guest.queryByText("Boots, level 1")).toBeDefined();
});

test("the open dialog holds the character still, through a respawn too", () => {
  const speed = walkSpeedOf(guest);
  guest.click(guest.getByText("Settings"));
  expect(walkSpeedOf(guest)).toBe(0);

  const first = characterOf(guest);
  guest.player.LoadCharacterAsync();
  roundTrip();
  expect(characterOf(guest)).never.toBe(first);
  expect(walkSpeedOf(guest)).toBe(0);

  guest.click(guest.getByText("Cancel"));
  expect(walkSpeedOf(guest)).toBe(speed);
});

test("settings apply on Save, and not on Cancel", () => {
  guest.click(guest.getByText("Settings"));
  guest.click(guest.getByText("Leaderboard"));
  guest.click(guest.getByText("Cancel"));
  roundTrip();
  expect(guest.queryByName("Leaderboard")).toBeDefined();

  guest.click(guest.getByText("Settings"));
  guest.click(guest.getByText("Leaderboard"));
  // The slider lies under its label.
  const start = guest.getByText("Field of view").AbsolutePosition.add(new Vector2(10, 37));
  guest.drag(start, { by: new Vector2(400, 0) });
  guest.click(guest.getByText("Save"));
  roundTrip();
  expect(guest.queryByName("Leaderboard")).toBeUndefined();
  expect(guest.game.Workspace.CurrentCamera?.FieldOfView).toBeCloseTo(100);
});
