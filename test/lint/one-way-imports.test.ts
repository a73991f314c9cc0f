import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { packageRoot } from "../../src/support/paths";

const eslint = new ESLint({ cwd: packageRoot });

/** What the repository's own configuration says of the imports of a file with this text. */
async function complaints(filePath: string, code: string) {
  const [{ messages, fatalErrorCount }] = await eslint.lintText(code, { filePath });
  expect(fatalErrorCount).toBe(0);
  return messages
    .filter(({ ruleId }) => ruleId === "studless/one-way-imports")
    .map(({ message }) => message);
}

test.each([
  'import { main } from "../cli/main";',
  'import type { Main } from "../cli/main";',
  'import "../support/../cli/main";',
  'import main = require("../cli/main");',
  'export { main } from "../cli/main";',
  'export * from "../cli/main";',
  'await import("../cli/main");',
  "await import(`../cli/main${ending}`);",
  'type Main = typeof import("../cli/main");',
  'require("../cli/main");',
])("reports %s in a lower layer", async (code) => {
  expect(await complaints("src/vm/a.ts", code)).toEqual([
    "src/vm may not import src/cli/main. It may import src/vm, src/support, types, package.json. " +
      "Move the code down, or change scripts/lint/layers.mjs",
  ]);
});

test.each([
  ["src/packages/a.ts", "../support/text", "../project/tree"],
  ["src/preview/a.ts", "../world/world", "../testing/pool"],
  ["src/cli/a.ts", "../testing/pool", "../../registry/src/app"],
  ["src/unlisted/a.ts", "./b", "../support/text"],
  ["registry/src/app.ts", "../../src/packages/index", "../../src/packages/names"],
  ["registry/src/packages/a.ts", "../index/files", "../search/search"],
  ["registry/src/site/pages/a.ts", "../../http/access", "../../api/wally"],
  ["engine/kernel/a.ts", "../host", "../values/task"],
  ["engine/values/a.ts", "../kernel/clock", "../side/tree/node"],
  ["engine/cloud/a.ts", "../values/json-encode", "../side/tree/node"],
  ["engine/side/tree/a.ts", "./node", "../gui/layout/cells"],
  ["engine/side/net/a.ts", "../tree/node", "../../cloud/data-stores/storage"],
  ["engine/side/gui/layout/a.ts", "../text", "../input/mouse"],
  ["engine/side/api/a.ts", "../net/remotes", "../../game/servers"],
  ["engine/game/a.ts", "../side/entry", "../side/tree/node"],
  ["engine/harness/a.ts", "../game/servers", "../drivers/testez"],
  ["engine/unlisted/a.ts", "../host", "../kernel/clock"],
  ["engine/harness/a.ts", "../../types/harness", "@rbxts/testez"],
  ["engine/drivers/a.ts", "./testez", "../../src/testing/events"],
  ["libs/cache/src/a.ts", "../../shared/misuse", "../../../engine/world"],
  ["libs/cache/src/a.ts", "./cache", "../../signals/src"],
  ["libs/solid/src/a.ts", "../../signals/src", "@rbxts/react"],
  ["libs/ui/src/a.tsx", "@rbxts/react", "@rbxts/react-spring"],
  ["libs/ui/test/a.ts", "@studless/jest", "../../../src/support/text"],
  ["libs/shared/a.ts", "./misuse", "../cache/src"],
])("%s may import %s, but not %s", async (file, allowed, forbidden) => {
  expect(await complaints(file, `import "${allowed}";`)).toEqual([]);
  expect(await complaints(file, `import "${forbidden}";`)).toHaveLength(1);
});

test("of the engine's core, only the world loads a driver", async () => {
  const code = "importModule(`drivers/${name}`);";
  expect(await complaints("engine/world.ts", code)).toEqual([]);
  expect(await complaints("engine/harness/a.ts", code)).toHaveLength(1);
});
