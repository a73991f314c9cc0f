import { expect } from "@studless/expect";
import { advance, type Client } from "@studless/harness";
import { beforeEach, test } from "@studless/jest";
import { characterOf, remoteOf, roundTrip, startGame, walletOf } from "./play";

// Walking and rays need the native VM.
const [hasSpace] = pcall(() => game.Workspace.Raycast(Vector3.zero, Vector3.yAxis));
const withSpace = hasSpace ? test : test.skip;

let guest: Client;
beforeEach(() => {
  guest = startGame();
});

const part = (name: string) => guest.game.Workspace.FindFirstChild(name, true) as Part;

function equipBlaster() {
  guest.equip(guest.player.WaitForChild("Backpack").WaitForChild("Blaster") as Tool);
}

withSpace("walking into a coin pays", () => {
  const before = walletOf(guest);
  guest.walkTo(part("Coin"));
  roundTrip();
  expect(walletOf(guest)).to.be.above(before);
});

withSpace("the target can be hit only from round the wall", () => {
  guest.server.game.Workspace.WaitForChild("Coins").Destroy();
  equipBlaster();
  const before = walletOf(guest);
  expect(() => guest.click(part("Target"))).to.throw("Workspace.Wall is in the way");
  remoteOf(guest, "Shoot").FireServer(part("Target").Position);
  advance(1);
  expect(walletOf(guest)).to.equal(before);

  guest.walkTo(new Vector3(0, 3, -56));
  expect(characterOf(guest).GetPivot().Z).to.be.below(-55);
  guest.click(part("Target"));
  roundTrip();
  expect(walletOf(guest)).to.equal(before + 10);
});
