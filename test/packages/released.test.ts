// What version 0.1.0 stored opens whole. The fixture is every file that it wrote for a project with
// registry and git dependencies, whose folder is spelt ROOT and whose key is spelt KEY.
import { existsSync, rmSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { tokenFor } from "../../src/packages/credentials";
import { projectKey } from "../../src/packages/link/state";
import { sandbox } from "../support/sandbox";
import { treeOf } from "../support/tree";
import FILES from "./fixtures/written-by-0.1.0.json";

function released() {
  const game = sandbox();
  const root = JSON.stringify(JSON.stringify(`${game.path("wally.toml")}`).slice(1, -1)).slice(
    1,
    -1,
  );
  for (const [path, content] of Object.entries(FILES)) {
    game.write({
      [`../${path.replace("KEY", projectKey(game.root))}`]:
        typeof content === "string"
          ? content.replace("ROOT/wally.toml", root)
          : Buffer.from(content.base64, "base64"),
    });
  }
  return game;
}

test("its project, lockfile, store and index serve without the network", async () => {
  const game = released();
  const before = treeOf(game.root);
  expect(await game.run("install", "--locked", "--offline")).toMatchObject({ code: 0 });
  expect(treeOf(game.root)).toEqual(before);

  for (const gone of ["Packages", "DevPackages", "wally.lock"])
    rmSync(game.path(gone), { recursive: true });
  game.write({ "wally.lock": before["wally.lock"]! });
  expect(await game.run("install", "--offline")).toMatchObject({ code: 0 });
  expect(treeOf(game.root)).toEqual(before);
  expect((await game.run("outdated", "--offline")).stdout).toMatch(
    /acme\/checks +0.3.0 +0.3.0 +0.4.0/,
  );
});

test("its record of links tells an edited link from a file of the user's", async () => {
  const game = released();
  game.write({ "Packages/Menu.lua": "return 'mine'" });
  expect((await game.run("install", "--offline")).stderr).toMatch(
    /kept in .*\n {2}Packages\/Menu.lua\n\n/,
  );
});

test("its receipt keeps the project's packages in a pruned store", async () => {
  const game = released();
  expect((await game.run("prune")).stderr).toContain("nothing to prune");
  rmSync(game.path("Packages"), { recursive: true });
  await game.run("install", "--offline");
  expect(existsSync(game.path("Packages/Net.lua"))).toBe(true);
});

test("its saved token is found", () => {
  const game = released();
  vi.stubEnv("STUDLESS_HOME", game.home);
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(tokenFor("http://127.0.0.1:9/")).toBe("saved-token");
});
