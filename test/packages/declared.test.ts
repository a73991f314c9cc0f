// What is tested is what is declared, and no install loses what the user wrote.
import { existsSync, readdirSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { gameWith } from "./game-support";

const packages = [
  { name: "acme/a", version: "1.0.0" },
  { name: "acme/a", version: "2.0.0" },
  { name: "acme/b", version: "1.0.0", dependencies: { A: "acme/a@2.0.0" } },
  { name: "acme/c", version: "1.0.0" },
];
const [A1, A2] = ['A = "acme/a@1.0.0"\n', 'A = "acme/a@2.0.0"\n'];
const [B, C] = ['B = "acme/b@1.0.0"\n', 'C = "acme/c@1.0.0"\n'];
const A_FILE = "Packages/_Index/acme_a@1.0.0/a/init.lua";

test.each(["we", "others"])("a pull shows in the next run, where %s installed", async (who) => {
  const game = await gameWith({ packages });
  const teammate = await gameWith({});
  const pull = async (tables: string) => {
    teammate.write({ "wally.toml": game.manifest(tables) });
    await teammate.run("install");
    game.write({
      "wally.toml": teammate.read("wally.toml"),
      "wally.lock": teammate.read("wally.lock"),
    });
    if (who === "others") rmSync(game.home, { recursive: true, force: true });
    return game.tested({ CI: "true" });
  };
  await pull(`[dependencies]\n${A1}${B}${C}`);
  const [a, b] = ["Packages.A=acme/a@2.0.0", "Packages.B=acme/b@1.0.0"];
  expect(await pull(`[dependencies]\n${A2}${B}${C}`)).toBe(`${a} ${b} Packages.C=acme/c@1.0.0`);
  expect(await pull(`[dependencies]\n${A2}${B}[server-dependencies]\n${C}`)).toBe(
    `${a} ${b} ServerPackages.C=acme/c@1.0.0`,
  );
  expect(await pull("")).toBe("");
  expect(existsSync(game.path(".studless-edits"))).toBe(false);
});

test("a dropped override gives way to the registry's package of the same version", async () => {
  const game = await gameWith({ packages });
  game.write({ "fork/wally.toml": game.manifest("", "a"), "fork/init.lua": 'return "fork"' });
  game.declare(`[dependencies]\n${A1}[overrides]\n"acme/a" = { path = "fork" }`);
  expect(await game.tested()).toBe("Packages.A=fork");
  game.declare(`[dependencies]\n${A1}`);
  game.write({ "wally.lock": game.read("wally.lock").replace(/source.*\n/, "") });
  expect(await game.tested()).toBe("Packages.A=acme/a@1.0.0");
});

test("in CI a stale lockfile fails the run, and stays as it is", async () => {
  const game = await gameWith({ packages });
  game.declare(`[dependencies]\n${A1}`);
  expect(await game.tested({ CI: "true" })).toBe("Packages.A=acme/a@1.0.0");
  const lock = game.read("wally.lock");
  for (const tables of [
    `[dependencies]\n${A2}`,
    `[dependencies]\n[overrides]\n"acme/c" = "acme/c@1.0.0"`,
  ]) {
    game.declare(tables);
    expect(await game.runWith({ CI: "true" }, "test")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("error[stale-lockfile]"),
    });
  }
  expect((await game.run("test", "--ci")).stderr).toContain("error[stale-lockfile]");
  expect(game.read("wally.lock")).toBe(lock);
});

test("a run leaves an edited package as it is, and an update keeps the edit and says where", async () => {
  const game = await gameWith({ packages });
  game.declare(`[dependencies]\n${A1}`);
  await game.run("install");
  game.write({ [A_FILE]: 'return "mine"' });
  game.declare(`[dependencies]\n${A1}${C}`);
  expect(await game.tested()).toBe("Packages.A=mine Packages.C=acme/c@1.0.0");

  // As if Wally had installed: only the old version's archive can show which file was edited.
  rmSync(game.home, { recursive: true });
  game.declare(`[dependencies]\n${A2}`);
  const { stderr } = await game.run("test");
  const kept = /kept in (\S+)\n(.*)\n\n/.exec(stderr)!;
  expect([game.read(`${kept[1]}/${A_FILE}`), kept[2]!.trim()]).toEqual(['return "mine"', A_FILE]);
});

test("adds at once are all kept, and so is an edit saved meanwhile", async () => {
  let onDownload = () => {};
  const game = await gameWith({
    packages,
    intercept: ({ url }) => Boolean(url!.includes("package-contents") && onDownload()),
  });
  onDownload = () => {
    onDownload = () => {};
    game.write({ "wally.toml": `# Saved meanwhile\n${game.read("wally.toml")}` });
  };
  const outcomes = await Promise.all(
    ["a", "b", "c"].map((name) => game.run("add", `acme/${name}`)),
  );
  expect(outcomes.map(({ code }) => code)).toEqual([0, 0, 0]);
  expect(game.read("wally.toml")).toMatch(/^# Saved meanwhile\n[^]*A = [^]*B = [^]*C = /);
  expect(readdirSync(game.path("Packages")).sort()).toEqual(["A.lua", "B.lua", "C.lua", "_Index"]);
});

test("members may not lie in what is the root's package folder on Windows", async () => {
  const game = await gameWith({});
  game.write({ "packages/a/wally.toml": game.manifest("", "a") });
  game.declare('[workspace]\nmembers = ["packages/*"]');
  expect((await game.run("install")).stderr).toMatch(/wally.toml:7: Members lie in[^]*libs\/\*/);
  game.write({ "wally.toml": '[workspace]\nmembers = ["packages/*"]' });
  expect((await game.run("install")).code).toBe(0);
});
