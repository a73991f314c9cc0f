import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { hasNativeBinary } from "../../src/support/native-binary";
import { packageRoot } from "../../src/support/paths";
import { execute } from "../support/sandbox";
import { typeScriptGame } from "../support/typescript-game";

const SOURCES = {
  "src/shop/prices.ts": `export function priceOf(item: string): number {
  return item.size();
}
export const currency = "coins";
`,
  "src/shop/index.ts": `import { priceOf } from "./prices";

export class Shop {
  constructor(private readonly isOpen: boolean) {}

  total(items: string[]): number {
    // The lines of the Luau are others than these.
    return items
      .map((item) => {
        if (!this.isOpen) throw "closed";
        return priceOf(item);
      })
      .reduce((sum, price) => sum + price, 0);
  }
}

export function label(count: number, name?: string): string {
  const word = count === 1 ? "item" : "items";
  return count && name ? name : word;
}

export function isBlank(shop?: { name?: string }): boolean {
  return shop === undefined || shop.name?.size() === 0;
}
`,
  "src/closed.spec.ts": `import { jest, test } from "@studless/jest";
import { Shop } from "./shop";

test("fails", async () => {
  const shop = new Shop(false);
  await Promise.delay(1);
  shop.total(["axe"]);
});

jest.mock("./shop/prices");
`,
  "src/mock.spec.ts": `import { Shop } from "shop";
import { expect, jest, test } from "@studless/jest";

const mockPrice = 7;
jest.mock("shop/prices", () => ({
  ...jest.requireActual<object>("./shop/prices"),
  priceOf: () => mockPrice,
}));

test("is hoisted", () => {
  expect(new Shop(true).total(["a", "b"])).toBe(14);
  expect({ text: "é \`\${}\\\\", list: [1] })
    .toMatchInlineSnapshot();
  expect(1).toMatchInlineSnapshot();
});
`,
  "src/spy.spec.ts": `import { describe, expect, jest, test } from "@studless/jest";
import { label, Shop } from "./shop";
import * as prices from "./shop/prices";

test("a spy reaches importers, until it is restored", () => {
  const shop = new Shop(true);
  jest.spyOn({ priceOf: prices.priceOf }, "priceOf").mockReturnValue(0);
  expect(shop.total(["axe"])).toBe(3);
  const spy = jest.spyOn(prices, "priceOf").mockReturnValue(5);
  expect(shop.total(["axe"])).toBe(5);
  spy.mockRestore();
  expect(shop.total(["axe"])).toBe(3);
});

test.each([["x", 1], ["yy", 2]])("%s", (text, size) => expect(text.size()).toBe(size));
test.each<[number, number]>([[1, 2]])("typed %d", (a, b) => expect(a * 2).toBe(b));
test.each([[1, "a"], [2]])("ragged %d", (a) => expect(a).toBeLessThan(3));
test.each([{ count: 2 }])("record", ({ count }) => expect(label(count)).toBe("items"));
describe.each([[1, 2], [2, 4]] as const)("%d", (a: number, b) => test("doubles", () => expect(a * 2).toBe(b)));
`,
};

const FRAMES = / ❯ (?:\S+ )?(\S+)\n/g;

test("a roblox-ts game is tested in its own terms, and ships the compiler's own output", async () => {
  const game = await typeScriptGame({ baseUrl: "src" }, [join(packageRoot, "libs", "jest")]);
  game.write(SOURCES);
  const framesOf = (text: string) => Array.from(text.matchAll(FRAMES), ([, frame]) => frame);
  const frames = ["src/shop/index.ts:10", "src/shop/index.ts:8", "src/closed.spec.ts:7"];

  const first = await game.run("test", ...(hasNativeBinary() ? ["--coverage"] : []));
  expect(framesOf(first.stdout), first.stdout + first.stderr).toEqual(frames);
  expect(first.stdout).toMatch(/> +10\| +if \(!this.isOpen\) throw "closed"/);
  expect(first.stdout).toMatch(/Tests +1 failed \| 10 passed/);
  expect(game.read("src/mock.spec.ts")).toContain(`
    .toMatchInlineSnapshot(\`
      Table {
        "list": Table {
          1,
        },
        "text": "é \\\`\\\${}\\\\\\\\",
      }
    \`);
  expect(1).toMatchInlineSnapshot(\`1\`);`);

  if (hasNativeBinary()) {
    const [record] = /SF:src.shop.index\.ts[^]*?end_of_record/.exec(
      game.read("coverage/lcov.info"),
    );
    const lines = (pattern: RegExp) => Array.from(record.matchAll(pattern), ([, line]) => +line);
    expect(lines(/^DA:(\d+)/gm)).toEqual([1, 3, 4, 6, 8, 10, 11, 13, 17, 18, 19, 22, 23]);
    expect(lines(/^FN:(\d+)/gm)).toEqual([6, 8, 8, 17, 22]);
    expect(lines(/^BRDA:(\d+)/gm)).toEqual([10, 10, 18, 18, 19, 19, 19, 23]);
    expect(game.read("coverage/lcov-report/index.ts.html")).toContain("export class Shop");
  }
  const byLine = await game.run("test", "src/spy.spec.ts:9", "src/closed.spec.ts:5");
  expect(byLine.stdout).toMatch(/Tests +1 failed \| 1 passed/);

  // The user's own compile leaves no lines, so they are found when a failure needs them.
  const ours = game.read("out/shop/init.luau");
  const compiler = game.path("node_modules/roblox-ts/out/CLI/cli.js");
  expect((await execute(process.execPath, [compiler], game.root)).code).toBe(0);
  expect(game.read("out/shop/init.luau")).toBe(ours);
  rmSync(join(game.home, "cache"), { recursive: true });
  const second = await game.run("test", "--ci");
  expect(second.stderr).toContain("to find the lines");
  expect(framesOf(second.stdout)).toEqual(frames);
  expect(second.stdout).toMatch(/Tests +1 failed \| 10 passed/);
});
