import { advance, closeServer, dataStores, findByText, queryByText } from "@studless/harness";
import { removePlayer } from "@studless/harness";
import { beforeAll, expect, jest, test } from "@studless/jest";
import { SAVE_SECONDS } from "../server/session";
import { join, savedProfile, startGame, touchCoin } from "./play";

const warnings = jest.spyOn(jest.globalEnv, "warn").mockImplementation(() => {});

let player: Player;
beforeAll(() => {
  player = startGame({ coins: 30 });
});

test("a save that fails is retried, and the HUD says so", () => {
  touchCoin(player);
  expect(queryByText("Saving soon")).toBeDefined();

  dataStores.fail({ method: "SetAsync", times: 2 });
  findByText("Retrying save…", { timeout: SAVE_SECONDS + 1 });
  expect(savedProfile(player)?.coins).toBe(30);

  findByText("Saved", { timeout: 10 });
  expect(savedProfile(player)?.coins).toBe(40);
  expect(warnings).toHaveBeenCalledTimes(2);
  expect(warnings).toHaveBeenLastCalledWith(expect.stringContaining("Could not save Guest"));
});

test("a profile that cannot be loaded is never overwritten", () => {
  const endOutage = dataStores.fail({ method: "GetAsync", times: math.huge });
  const veteran = join("Veteran", { coins: 500 });
  touchCoin(veteran);
  removePlayer(veteran);
  endOutage();
  advance(SAVE_SECONDS + 1);
  expect(savedProfile(veteran)?.coins).toBe(500);
});

test("a player who rejoins during an outage keeps what was not yet saved", () => {
  const first = join("Hopper");
  touchCoin(first);
  const endOutage = dataStores.fail({ method: "SetAsync", times: math.huge });
  removePlayer(first);
  advance(1);

  const second = join("Hopper", undefined, first.UserId);
  touchCoin(second);
  endOutage();
  advance(5);
  expect(savedProfile(second)?.coins).toBe(20);
});

// This ends the server, so it comes last.
test("a closing server waits for its last saves", () => {
  const late = join("Latecomer");
  touchCoin(late);
  dataStores.fail({ method: "SetAsync" });
  expect(closeServer()).toBe(true);
  expect(savedProfile(late)?.coins).toBe(10);
});
