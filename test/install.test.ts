import { cpSync, existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import lockfile from "../package-lock.json";
import manifest from "../package.json";
import { hasNativeBinary, nativeBinaryPath } from "../src/support/native-binary";
import { packageRoot } from "../src/support/paths";
import { BLUE, picture, SMALL, storyOf } from "./preview/support";
import { npm } from "./support/npm";
import { execute, sandbox } from "./support/sandbox";

/** Packs a copy: other tests write to `dist`, and npm 10 runs `prepare` even when told not to. */
async function pack() {
  const checkout = sandbox({
    "package.json": { ...manifest, scripts: {} },
    "dist/cli/compiled.v8": "",
    "dist/cli/half-written.v8.123": "",
  });
  for (const name of [".gitignore", ...manifest.files.filter((name) => !name.startsWith("!"))]) {
    const filter = (path: string) => !/\.v8(\.\d+)?$/.test(path);
    cpSync(join(packageRoot, name), checkout.path(name), { recursive: true, filter });
  }
  await npm(checkout, "pack");
  return checkout.path(`studless-${manifest.version}.tgz`);
}

test("a packed copy, installed elsewhere, tests a project with or without its binary", async () => {
  const game = sandbox({ "package.json": { private: true } });
  cpSync(join(packageRoot, "examples", "inventory"), game.root, { recursive: true });
  // With the run-time dependencies in place npm needs no registry, and no other package is in reach.
  for (const [path, entry] of Object.entries(lockfile.packages)) {
    const isNeeded = path.startsWith("node_modules/") && !("dev" in entry || "link" in entry);
    if (isNeeded && existsSync(join(packageRoot, path))) {
      cpSync(join(packageRoot, path), game.path(path), { recursive: true });
    }
  }
  // npm would fetch again any whose commands are not linked.
  await npm(game, "rebuild");
  await npm(game, "install", await pack());

  const installed = game.path("node_modules/studless");
  const runTests = async () => {
    const args = [join(installed, manifest.bin.studless), "test"];
    const outcome = await execute(process.execPath, args, game.root, { STUDLESS_HOME: game.home });
    expect(outcome).toMatchObject({ code: 0, stdout: expect.stringContaining("10 passed (10)") });
    return outcome;
  };
  const caches = readdirSync(join(installed, "dist", "cli")).filter((name) => /\.v8/.test(name));
  expect(caches).toEqual([]);
  expect(readdirSync(game.path("node_modules/.bin"))).toContain("studless");

  game.write({
    "a.story.luau": storyOf(`new("TextLabel", { Text = "H", TextSize = 30, TextColor3 = BLUE })`),
  });
  const preview = [
    join(installed, manifest.bin.studless),
    "preview",
    "a.story.luau",
    "--vm",
    "wasm",
  ];
  const drawn = await execute(process.execPath, [...preview, ...SMALL], game.root, game.env);
  expect(drawn).toMatchObject({ code: 0 });
  expect(picture(game.path("previews/a.png")).find(BLUE)).not.toEqual([]);

  if (hasNativeBinary()) {
    const binary = join(installed, relative(packageRoot, nativeBinaryPath));
    if (process.platform !== "win32") expect(statSync(binary).mode & 0o111).toBe(0o111);
    expect(await runTests()).toMatchObject({
      stdout: expect.stringContaining("native VM"),
      stderr: "",
    });
    rmSync(binary);
  }

  const [first, second] = [await runTests(), await runTests()];
  expect(first.stderr.match(/slower wasm VM/g)).toHaveLength(1);
  expect(second).toMatchObject({ stdout: expect.stringContaining("wasm VM"), stderr: "" });
});
