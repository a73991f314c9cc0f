// Projects as editors, Windows and people save them.
import { existsSync, readdirSync, renameSync } from "node:fs";
import { expect, test } from "vitest";
import { picture, RED, SMALL, storyOf } from "../preview/support";
import { execute, sandbox, STUDLESS, VMS } from "../support/sandbox";
import { manifest, WALLY_GAME } from "../support/wally-game";

const FOLDER = "My jeu é (2) 世界";
const FILES = { ...WALLY_GAME, "src/Menü 窓.story.luau": storyOf('new("Frame")') };
const windows = (text: string) => `\ufeff${text.replaceAll("\n", "\r\n")}`;

test.each([
  ["UTF-8", (text: string) => Buffer.from(windows(text)), VMS.slice(0, 1)],
  ["UTF-16", (text: string) => Buffer.from(windows(text), "utf16le"), VMS],
])(
  "%s with a mark and CRLF, in a folder with spaces, goes through every command",
  async (_, save, vms) => {
    const box = sandbox();
    const write = (name: string, text: string) => box.write({ [`${FOLDER}/${name}`]: save(text) });
    const run = async (...args: string[]) => {
      const outcome = await execute(
        process.execPath,
        [STUDLESS, ...args],
        box.path(FOLDER),
        box.env,
      );
      expect(outcome.code, outcome.stdout + outcome.stderr).toBe(0);
      return outcome;
    };
    for (const [name, text] of Object.entries(FILES)) write(name.replace("wally", "Wally"), text);
    await run("install");
    write("wally.lock", box.read(`${FOLDER}/wally.lock`));
    await run("install", "--locked");
    await run("doctor");
    await run("build", "-o", "game.rbxlx");
    expect(box.read(`${FOLDER}/game.rbxlx`)).toContain("é\n世界");
    for (const vm of vms) {
      expect(JSON.parse((await run("test", "--json", "--vm", vm)).stdout).numPassedTests).toBe(1);
      await run("preview", "src/Menü 窓.story.luau", "-o", `${vm}.png`, "--vm", vm, ...SMALL);
      expect(picture(box.path(`${FOLDER}/${vm}.png`)).at(20, 20)).toBe(RED);
    }
  },
  120_000,
);

test("a WALLY.TOML marks the root, is installed before a test, and gives its [place]", async () => {
  const { "wally.toml": text, "default.project.json": _, ...rest } = WALLY_GAME;
  const box = sandbox({
    ...rest,
    "WALLY.TOML": `${text}[place]\nshared-packages = "game.ReplicatedStorage.Libs"\n`,
    "src/Game.spec.luau": rest["src/Game.spec.luau"].replace("Packages", "Libs"),
  });
  const outcome = await execute(process.execPath, [STUDLESS, "test"], box.path("src"), box.env);
  expect(outcome).toMatchObject({ code: 0 });
  expect(existsSync(box.path("Packages/Util.lua"))).toBe(true);
});

test("a Wally.lock is read, and updated under its own name", async () => {
  const box = sandbox(WALLY_GAME);
  await box.run("install");
  renameSync(box.path("wally.lock"), box.path("Wally.lock"));
  expect((await box.run("install", "--locked")).code).toBe(0);
  box.write({ "util/wally.toml": manifest("util", "", "1.1.0") });
  await box.run("install");
  expect(box.read("Wally.lock")).toContain("acme/util@1.1.0");
  expect(readdirSync(box.root)).not.toContain("wally.lock");
});
