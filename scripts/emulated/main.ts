// Writes the manual's table of what is emulated, or prints the shares of the classes named.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../src/support/paths";
import { countOf, PAGE, pageOf } from "./page";
import { emulatedShares, type Share } from "./shares";

function describe(share: Share): string {
  const { className, emulated, missing } = share;
  const percent = Math.floor((100 * emulated.length) / (emulated.length + missing.length));
  const lacks = missing.length > 0 ? `, without ${missing.join(", ")}` : "";
  return `${className}: ${countOf([share])} (${percent}%)${lacks}`;
}

async function main(names: string[]): Promise<void> {
  const shares = await emulatedShares();
  for (const name of names) {
    const share = shares.find(({ className }) => className === name);
    console.log(share ? describe(share) : `${name}: no class with methods that games can call`);
  }
  if (names.length > 0) return;
  writeFileSync(join(packageRoot, PAGE), pageOf(shares));
  console.error(`${PAGE}: ${countOf(shares)} methods`);
}

void main(process.argv.slice(2));
