import { expect, test } from "vitest";
import { PAGE, pageOf } from "../../scripts/emulated/page";
import { emulatedShares } from "../../scripts/emulated/shares";
import { readPage } from "../support/samples";

test("the table of what is emulated is the engine's own", async () => {
  const shares = await emulatedShares();
  expect(shares.find(({ className }) => className === "Instance").emulated).toContain("Destroy");
  expect(readPage(PAGE), `${PAGE} is out of date: run \`npm run emulated\``).toBe(pageOf(shares));
});
