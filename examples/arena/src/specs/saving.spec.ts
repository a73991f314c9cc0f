import { advance, dataStores } from "@studless/harness";
import { expect, test } from "@studless/jest";
import { SAVE_SECONDS } from "../server/session";
import { join, savedProfile, startGame, touchCoin } from "./play";

test("a save that fails is retried, and the HUD says so", () => {
  const guest = startGame({ coins: 30 });
  touchCoin(guest);
  expect(guest.queryByText("Saving soon")).toBeDefined();

  dataStores.fail({ method: "SetAsync", times: 2 });
  guest.findByText("Retrying save…", { timeout: SAVE_SECONDS + 1 });
  expect(savedProfile(guest)?.coins).toBe(30);

  guest.findByText("Saved", { timeout: 10 });
  expect(savedProfile(guest)?.coins).toBe(40);
  const log = guest.server.game.GetService("LogService").GetLogHistory();
  const warning = expect.stringContaining("Could not save Guest");
  expect(log.map(({ message }) => message)).toEqual([warning, warning]);
});

test("a profile that cannot be loaded is never overwritten", () => {
  const endOutage = dataStores.fail({ method: "GetAsync", times: math.huge });
  const veteran = startGame({ coins: 500 });
  touchCoin(veteran);
  veteran.leave();
  endOutage();
  advance(SAVE_SECONDS + 1);
  expect(savedProfile(veteran)?.coins).toBe(500);
});

test("a player who rejoins during an outage keeps what was not yet saved", () => {
  const first = startGame();
  touchCoin(first);
  const endOutage = dataStores.fail({ method: "SetAsync", times: math.huge });
  first.leave();
  advance(1);

  const second = join(first.server, "Guest", undefined, first.player.UserId);
  touchCoin(second);
  endOutage();
  advance(5);
  expect(savedProfile(second)?.coins).toBe(20);
});

test("a closing server waits for its last saves", () => {
  const late = startGame();
  touchCoin(late);
  dataStores.fail({ method: "SetAsync" });
  expect(late.server.close()).toBe(true);
  expect(savedProfile(late)?.coins).toBe(10);
});
