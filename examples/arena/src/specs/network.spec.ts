import { expect, recordSignal } from "@studless/expect";
import { advance } from "@studless/harness";
import { test } from "@studless/jest";
import { SAVE_SECONDS } from "../server/session";
import { NEW_PROFILE } from "../shared/profile";
import { join, remoteOf, savedProfile, startGame } from "./play";

function holds(value: unknown, wanted: unknown): boolean {
  if (!typeIs(value, "table")) return value === wanted;
  return [...(value as Map<unknown, unknown>)].some(([, inner]) => holds(inner, wanted));
}

test("a client is sent a rival's name, and not their coins", () => {
  const guest = startGame({ coins: 1250 });
  const sent = recordSignal(remoteOf(guest, "State").OnClientEvent);
  const rival = join(guest.server, "Rival", { coins: 9999 });
  expect(holds(sent.firings, "Rival")).to.be.true();
  expect(holds(sent.firings, 9999)).to.be.false();
  expect(guest.queryByText("1,250")).to.be.ok();
  expect(rival.queryByText("9,999")).to.be.ok();
});

test("the server keeps only sound settings", () => {
  const guest = startGame();
  const configure = remoteOf(guest, "Configure");
  const sound = { ...NEW_PROFILE.settings, fieldOfView: 90 };
  configure.FireServer({ ...sound, isAdmin: true });
  configure.FireServer({ ...sound, fieldOfView: 0 / 0 });
  configure.FireServer({ ...sound, sparks: "yes" });
  configure.FireServer("everything");
  advance(SAVE_SECONDS + 1);
  expect(savedProfile(guest)?.settings).to.deepEqual(sound);
});

test("two clicks on a slow link buy only what the coins cover", () => {
  const guest = startGame({ coins: 60 });
  guest.setNetwork({ latency: 0.5 });
  guest.click(guest.getByText("Upgrade for 50"));
  guest.click(guest.getByText("Upgrade for 50"));
  advance(2);
  expect(guest.queryByText("Boots, level 1")).to.be.ok();
  expect(guest.queryByText("10")).to.be.ok();
});
