import { expect } from "@studless/expect";
import { advance, type Client } from "@studless/harness";
import { beforeEach, test } from "@studless/jest";
import { BREAK_SECONDS, ROUND_SECONDS } from "../shared/rules";
import { join, startGame, touchCoin, walletOf } from "./play";

let guest: Client;
beforeEach(() => {
  guest = startGame();
});

const wallet = () => walletOf(guest);
const sparks = () => guest.game.Workspace.GetChildren().filter((child) => child.Name === "Spark");

function rowOf(name: string) {
  const row = guest.getByText(name).Parent as Frame;
  return {
    top: row.AbsolutePosition.Y,
    score: guest.within(row).getByText({ pattern: "^%d+$" }).Text,
  };
}

test("a coin pays the player who touches it", () => {
  const before = wallet();
  touchCoin(guest);
  expect(wallet()).to.equal(before + 10);
});

test("a touch from across the arena pays nothing", () => {
  const before = wallet();
  touchCoin(guest, 40);
  expect(wallet()).to.equal(before);
});

test("sparks are reused, however many coins are taken", () => {
  const seen = new Set<Instance>();
  for (let taken = 0; taken < 12; taken++) {
    touchCoin(guest);
    for (const spark of sparks()) seen.add(spark);
  }
  expect(seen.size()).to.equal(24);
  advance(1);
  expect(sparks()).to.be.empty();
});

test("the break pays nothing, and the next round starts its scores afresh", () => {
  const rival = join(guest.server, "Rival");
  touchCoin(guest);
  guest.findByText("Next round in", { timeout: ROUND_SECONDS });
  const before = wallet();
  touchCoin(guest);
  expect(wallet()).to.equal(before);

  guest.findByText("Round 2", { timeout: BREAK_SECONDS + 1 });
  expect(guest.queryByText("1:00")).to.be.ok();
  touchCoin(rival);
  expect([rowOf("Rival").score, rowOf("Guest").score]).to.deepEqual(["1", "0"]);
  expect(rowOf("Rival").top).to.be.below(rowOf("Guest").top);
});
