import { expect, recordSignal } from "@studless/expect";
import { advance, queryByText } from "@studless/harness";
import { beforeAll, test } from "@studless/jest";
import { SAVE_SECONDS } from "../server/session";
import { NEW_PROFILE } from "../shared/profile";
import { remotes } from "../shared/remotes";
import { join, savedProfile, startGame } from "./play";

let player: Player;
beforeAll(() => {
  player = startGame({ coins: 1250 });
});

function holds(value: unknown, wanted: unknown): boolean {
  if (!typeIs(value, "table")) return value === wanted;
  return [...(value as Map<unknown, unknown>)].some(([, inner]) => holds(inner, wanted));
}

test("a client is sent a rival's name, and not their coins", () => {
  const sent = recordSignal(remotes.state.OnClientEvent);
  join("Rival", { coins: 9999 });
  expect(holds(sent.firings, "Rival")).to.be.true();
  expect(holds(sent.firings, 9999)).to.be.false();
  expect(queryByText("1,250")).to.be.ok();
});

test("the server keeps only sound settings", () => {
  const sound = { ...NEW_PROFILE.settings, fieldOfView: 90 };
  remotes.configure.FireServer({ ...sound, isAdmin: true });
  remotes.configure.FireServer({ ...sound, fieldOfView: 0 / 0 });
  remotes.configure.FireServer({ ...sound, sparks: "yes" });
  remotes.configure.FireServer("everything");
  advance(SAVE_SECONDS + 1);
  expect(savedProfile(player)?.settings).to.deepEqual(sound);
});
