import { chmodSync, cpSync, readdirSync, rmSync, statSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { checkNode } from "../../src/doctor/machine";
import { hasNativeBinary, nativeBinaryPath } from "../../src/support/native-binary";
import { packageRoot } from "../../src/support/paths";
import { execute, type Files, sandbox, STUDLESS, VMS } from "../support/sandbox";
import { PASSING } from "../support/specs";
import { manifest, placeOf, WALLY_GAME } from "../support/wally-game";

async function installed() {
  const project = sandbox(WALLY_GAME);
  expect((await project.run("install")).code).toBe(0);
  return project;
}

/** Expects just these faults, each with its way out. */
function expectFaults({ code, stdout }, ...faults: RegExp[]) {
  const found = stdout.split(/\n(?=\S)/).filter((entry) => entry.startsWith("fault"));
  expect(found.map((entry) => entry.replace(/\s+/g, " "))).toEqual(
    faults.map((fault) => expect.stringMatching(fault)),
  );
  for (const entry of found) expect(entry).toContain("hint: ");
  expect(code).toBe(faults.length > 0 ? 1 : 0);
}

test.each(VMS)("a sound project passes on %s, and stays as it was", async (vm) => {
  const project = await installed();
  const stamps = () =>
    readdirSync(project.root, { recursive: true, encoding: "utf8" }).map((name) => [
      name,
      statSync(project.path(name)).mtimeMs,
    ]);
  const before = stamps();
  const { code, stdout } = await project.run("doctor", "--vm", vm);
  expect(stdout.replace(/^(ok +(?:Node|git) +).*/gm, "$1VERSION")).toBe(`\
ok       Node       VERSION
ok       VM         The ${vm} VM runs scripts
ok       git        VERSION
ok       Manifest   wally.toml describes acme/game@1.0.0
ok       Lockfile   wally.lock matches the manifest
ok       Packages   All are installed
ok       Rojo       default.project.json loads, with 3 scripts
ok       Specs      1 spec found. Using default.project.json (the only project)

0 faults, 0 warnings
`);
  expect([code, stamps()]).toEqual([0, before]);
});

test("an old Node is a fault", () => {
  const levels = ["20.9.0", "20.19.0", "100.0.0"].map((each) => checkNode(each).findings[0].level);
  expect(levels).toEqual(["fault", "ok", "ok"]);
});

test.runIf(hasNativeBinary() && process.platform !== "win32")(
  "a VM that does not start is a fault",
  async () => {
    const [tool, project] = [sandbox(), sandbox()];
    for (const name of ["bin", "dist/cli"])
      cpSync(join(packageRoot, name), tool.path(name), { recursive: true });
    symlinkSync(join(packageRoot, "node_modules"), tool.path("node_modules"));
    const doctor = (...flags: string[]) =>
      execute(
        process.execPath,
        [tool.path("bin/studless.js"), "doctor", ...flags],
        project.root,
        project.env,
      );
    expectFaults(await doctor("--vm", "native"), /VM The native VM is not built/);
    expectFaults(await doctor(), /VM The wasm VM does not start/);

    const binary = relative(packageRoot, nativeBinaryPath);
    tool.write({ [binary]: "#!/bin/sh\nexit 3\n" });
    chmodSync(tool.path(binary), 0o755);
    expectFaults(
      await doctor("--vm", "native"),
      /VM The native VM does not start .*exit code 3.*--vm wasm/,
    );
  },
);

test("a fresh clone on a machine without git lacks git and packages, and nothing else", async () => {
  const { root, env } = sandbox({
    ...WALLY_GAME,
    "wally.toml": manifest("game", '[dependencies]\nSignal = "acme/signal@1.0.0"\n'),
  });
  const outcome = await execute(process.execPath, [STUDLESS, "doctor"], root, { ...env, PATH: "" });
  expectFaults(outcome, /git Cannot run git/, /Packages .*`Signal`.*studless install/);
  expect(outcome.stdout).toMatch(/warning +Lockfile +There is no lockfile/);
});

test.each<[string, Files, RegExp[]]>([
  [
    "broken files",
    {
      "wally.toml": "[package\n",
      "test.project.json": "{",
      "src/Bad.luau": Buffer.from([45, 45, 233]),
    },
    [/Manifest wally.toml:1/, /Rojo src\/Bad.luau:1: .*UTF-8/, /Rojo test.project.json:1: .*JSON/],
  ],
  ["a merge conflict", { "wally.lock": "<<<<<<< ours\n" }, [/Lockfile wally.lock:1/]],
  [
    "a changed manifest",
    { "wally.toml": manifest("game", '[dependencies]\nGone = { path = "gone" }\n') },
    [/Manifest .*gone/, /Lockfile .*lacks `Gone` `Util` is no longer needed/, /Packages .*`Gone`/],
  ],
  [
    "a dependency's new version",
    { "util/wally.toml": manifest("util", "", "2.0.0") },
    [/Lockfile .*has `acme\/util@1.0.0` for `Util`/],
  ],
  [
    "a requirement that the locked version does not meet",
    { "wally.toml": manifest("game", '[dependencies]\nUtil = "acme/util@2.0.0"\n') },
    [/Lockfile .*has `acme\/util@1.0.0` for `Util`/, /Packages .* lacks all or part of `Util`/],
  ],
  [
    "a Rojo project's slips",
    {
      "default.project.json": placeOf({
        A: { $path: "scr" },
        B: { $pth: "src", $className: "Folder" },
      }),
    },
    [
      /Packages No place maps Packages/,
      /Rojo .*`scr` does not exist/,
      /Rojo .*Did you mean `\$path`/,
      /Specs .*Game.spec.luau: This spec cannot run/,
    ],
  ],
  [
    "a broken jest.config",
    { "src/jest.config.luau": 'error("no")' },
    [/Specs src\/jest.config.luau/],
  ],
])("reports all of %s", async (_, files, faults) => {
  const project = await installed();
  project.write(files);
  expectFaults(await project.run("doctor"), ...faults);
});

test("a package that was half deleted is a fault", async () => {
  const project = await installed();
  rmSync(project.path("Packages/_Index"), { recursive: true });
  expectFaults(await project.run("doctor"), /Packages .*lacks all or part of `Util`/);
});

test("a spec that `test` cannot reach is a fault", async () => {
  const project = await installed();
  project.write({ "tests/Shop.spec.luau": PASSING });
  expectFaults(await project.run("doctor"), /Specs .*Shop.spec.luau: This spec cannot run/);
});

test("what stops no command is a warning", async () => {
  const project = await installed();
  rmSync(project.path("src/Game.spec.luau"));
  project.write({
    "wally.toml": `${WALLY_GAME["wally.toml"]}[place]\nshared-packages = "game.ReplicatedStorage.Libs"\n`,
    "src/Wide.luau": Buffer.from("\ufeffreturn 1", "utf16le"),
  });
  const outcome = await project.run("doctor");
  expectFaults(outcome);
  expect(outcome.stdout.match(/^warning.*/gm)?.slice(-3)).toEqual(
    ["game.ReplicatedStorage.Libs", "UTF-16", "No specs"].map((text) =>
      expect.stringContaining(text),
    ),
  );
});

const PACKAGES = ["roblox-ts", "@rbxts/types", "@studless/solid"];
const OPTIONS = {
  rootDir: "src",
  outDir: "out",
  typeRoots: ["node_modules/@rbxts", "node_modules/@studless"],
  plugins: [{ transform: "./node_modules/@studless/solid/out/transformer" }],
  jsx: "react",
  jsxFactory: "SOLID.createElement",
  jsxFragmentFactory: "SOLID.createFragment",
};
const tsconfig = (changes = {}) => ({
  "tsconfig.json": {
    extends: join(packageRoot, "libs", "tsconfig.base.json"),
    compilerOptions: { ...OPTIONS, ...changes },
  },
});
const mapping = (...scopes: string[]) => ({
  "default.project.json": placeOf({
    TS: { $path: "out" },
    rbxts_include: {
      $path: "include",
      ...Object.fromEntries(scopes.map((scope) => [scope, { $path: `node_modules/${scope}` }])),
    },
  }),
});
const listing = (names: string[]) => ({
  "package.json": {
    name: "game",
    dependencies: Object.fromEntries(names.map((name) => [name, "*"])),
  },
});
const UNINSTALLED = {
  ...listing(PACKAGES),
  ...tsconfig(),
  ...mapping("@rbxts", "@studless"),
  "src/a.spec.ts": "",
};
const NODE_MODULES = Object.fromEntries(
  PACKAGES.map((name) => [`node_modules/${name}/package.json`, { version: "3.0.0" }]),
);

test.each<[string, Files, RegExp[]]>([
  ["nothing, before its first compile", {}, []],
  [
    "options",
    tsconfig({
      strict: false,
      typeRoots: ["node_modules/@rbxts"],
      plugins: [],
      jsxFactory: "Roact.jsx",
    }),
    [
      /"strict": true/,
      /add "node_modules\/@studless"/,
      /plugin is missing/,
      /"SOLID.createElement"/,
    ],
  ],
  ["no typeRoots", tsconfig({ typeRoots: undefined }), [/lacks @rbxts/, /lacks @studless/]],
  [
    "a late plugin",
    tsconfig({ plugins: [{ transform: "x" }, ...OPTIONS.plugins] }),
    [/comes after/],
  ],
  ["a broken tsconfig", { "tsconfig.json": "{" }, [/tsconfig.json:1: .*JSON/]],
  ["an unmapped scope", mapping("@rbxts"), [/does not map @studless/]],
  [
    "an unmapped runtime",
    {
      "default.project.json": placeOf({ TS: { $path: "out" }, Modules: { $path: "node_modules" } }),
    },
    [/does not map include/],
  ],
  [
    "unmapped output",
    { "default.project.json": placeOf({ $path: "src" }) },
    [/No Rojo project maps out/],
  ],
])("in a roblox-ts game, reports %s", async (_, files, faults) => {
  expectFaults(
    await sandbox({ ...UNINSTALLED, ...NODE_MODULES, ...files }).run("doctor"),
    ...faults,
  );
});

test("a roblox-ts game needs its npm packages, and the compiler among them", async () => {
  const project = sandbox(UNINSTALLED);
  expectFaults(await project.run("doctor"), /not installed: roblox-ts, @rbxts\/types.*npm install/);
  project.write(listing([]));
  expectFaults(await project.run("doctor"), /npm install --save-dev roblox-ts` in this folder\s*$/);
});

test("a project file with a byte-order mark, which crashes roblox-ts, is named", async () => {
  const project = sandbox({ ...UNINSTALLED, ...NODE_MODULES });
  project.write({ "default.project.json": `\ufeff${project.read("default.project.json")}` });
  expectFaults(await project.run("doctor"), /default.project.json: .*byte-order mark/);
  expect((await project.run("test")).stderr).toContain("error[project-encoding]: default.project");
});
