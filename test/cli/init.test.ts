import { existsSync, readdirSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { npm } from "../support/npm";
import { execute, type Files, sandbox } from "../support/sandbox";
import { installPacked } from "../support/typescript-game";

const WORKFLOW = ".github/workflows/studless.yml";
const CHORES = [WORKFLOW, ".gitignore", ".luaurc", "wally.toml"];
const TESTEZ_SPEC = `return function() it("adds", function() expect(1 + 1).to.equal(2) end) end`;

const place = (storage: object, more = {}) => ({
  name: "old",
  tree: { $className: "DataModel", ReplicatedStorage: storage },
  ...more,
});
const added = (stderr: string) =>
  /^Added:((?:\n {2}.*)*)/.exec(stderr)?.[1]?.split("\n  ").slice(1);
const stepsOf = (workflow: string): { run?: string }[] => parse(workflow).jobs.test.steps;

test("the roblox-ts template compiles, passes and draws its story", async () => {
  const game = sandbox();
  const { stderr } = await game.run("init", "--template", "ts");
  expect(stderr).toContain("Next:\n  npm install\n  studless test\n  studless preview src\n");
  expect(game.read(".gitignore")).toContain("/node_modules");
  expect(stepsOf(game.read(WORKFLOW)).slice(-2)).toEqual([
    { run: "npm ci" },
    { run: "studless test --ci" },
  ]);

  // There is no network here, so the compiler comes from this checkout.
  const manifest = JSON.parse(game.read("package.json"));
  const wanted = Object.entries<string>(manifest.devDependencies);
  const vendored = wanted.filter(([, source]) => source.startsWith("file:"));
  game.write({ "package.json": { ...manifest, devDependencies: Object.fromEntries(vendored) } });
  await npm(game, "install");
  await installPacked(game, []);
  for (const [name, version] of wanted.filter((entry) => !vendored.includes(entry))) {
    expect(JSON.parse(game.read(`node_modules/${name}/package.json`)).version).toBe(version);
  }

  expect(await game.run("test")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("2 passed (2)"),
  });
  expect((await game.run("preview", "src", "--format", "svg")).code).toBe(0);
  expect(game.read("previews/counter.svg")).toContain("<path");
  const shipped = (await game.run("sourcemap")).stdout;
  expect(shipped).toContain("coins.luau");
  expect(shipped).not.toMatch(/\.spec|\.story|jest|harness/);
});

test("the Luau game's specs pass, and are no part of the game that ships", async () => {
  const game = sandbox();
  await game.run("init", "--template", "game");
  expect((await game.run("test")).code).toBe(0);
  game.write({ "DevPackages/TestEZ.luau": "" });
  expect((await game.run("sourcemap")).stdout).not.toMatch(/\.spec|\.story|DevPackages/);
  expect((await game.run("sourcemap", "test.project.json")).stdout).toContain("DevPackages");
});

test.each<[string, Files, string[]]>([
  [
    "a game without specs gets one where its project looks",
    {
      "default.project.json": place({ Packages: { $path: "Packages" }, Code: { $path: "code" } }),
      "Packages/Dep.spec.luau": "return function() end",
      "code/Thing.luau": "return {}",
    },
    [...CHORES, "code/first.spec.luau"],
  ],
  [
    "the spec goes where the test project looks",
    {
      "default.project.json": place({ $path: "code" }),
      "test.project.json": place({ $path: "checks" }),
      "code/Thing.luau": "return {}",
      "checks/Helper.luau": "return {}",
    },
    [...CHORES, "checks/first.spec.luau"],
  ],
  [
    "sources without a Rojo project get none that would hide them",
    { "lib/Thing.spec.lua": TESTEZ_SPEC },
    CHORES,
  ],
  [
    "a project that has everything gets nothing",
    {
      "default.project.json": place({ $path: "src" }),
      "src/Thing.spec.lua": TESTEZ_SPEC,
      "Wally.toml": `[package]\nname = "a/b"\nversion = "1.0.0"\nregistry = "http://127.0.0.1/i"\nrealm = "shared"\n`,
      ".gitignore": "mine",
      ".luaurc": "{}",
      ".github/workflows/ci.yaml": "run: studless test",
    },
    [],
  ],
])("%s", async (_, files, expected) => {
  const project = sandbox(files);
  const before = Object.keys(files).map(project.read);
  const { code, stderr } = await project.run("init", "--template", "game");
  expect({ code, added: added(stderr) ?? [] }).toEqual({ code: 0, added: expected.toSorted() });
  expect(Object.keys(files).map(project.read)).toEqual(before);
  expect(await project.run("test")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("1 passed (1)"),
  });
});

test("no spec is added that the project would ignore, and Luau is not turned into roblox-ts", async () => {
  const project = sandbox({
    "default.project.json": place({ $path: "src" }, { globIgnorePaths: ["**/*.spec.luau"] }),
    "src/Thing.luau": "return {}",
  });
  const { stderr } = await project.run("init", "--template", "ts");
  expect(added(stderr)).toEqual(CHORES);
  expect(stderr).toMatch(/was not converted[^]*No spec was added/);
});

test("a roblox-ts project gets its spec among the sources, and a workflow for its own client", async () => {
  const compilerOptions = { typeRoots: ["node_modules/@rbxts"], rootDir: "src", outDir: "out" };
  const project = sandbox({
    "default.project.json": place({ lib: { $path: "include" }, TS: { $path: "out/shared" } }),
    "tsconfig.json": { compilerOptions },
    "package.json": {},
    "pnpm-lock.yaml": "",
    "src/shared/thing.ts": "export {};",
  });
  const { stderr } = await project.run("init", "--template", "ts");
  expect(added(stderr)).toEqual([WORKFLOW, ".gitignore", "src/shared/first.spec.luau"]);
  expect(stepsOf(project.read(WORKFLOW))).toContainEqual({ run: "corepack pnpm install" });
});

test("a package.json is kept, and the next commands add to it", async () => {
  const project = sandbox({ "package.json": "{}" });
  const { stderr } = await project.run("init", "--template", "ts");
  expect(project.read("package.json")).toBe("{}");
  expect(stderr).toMatch(
    /npm install -D .*roblox-ts@.*\n {2}studless add --dev @studless\/harness/,
  );
});

test("a template follows plain init, and a second run restores only what is gone", async () => {
  const box = sandbox();
  expect((await box.run("init", "my game")).stderr).toContain("--template");
  expect(readdirSync(box.path("my game"))).toEqual(["wally.toml"]);
  const init = async () => (await box.run("init", "my game", "--template", "game")).stderr;
  expect(await init()).toMatch(/default.project.json[^]*Next:\n {2}cd "my game"\n/);
  rmSync(box.path("my game/.gitignore"));
  expect(added(await init())).toEqual([".gitignore"]);
});

test("a template that cannot be written leaves nothing behind", async () => {
  const box = sandbox({ ".github": "a file" });
  expect(await box.run("init", "--template", "game")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(".github"),
  });
  expect(readdirSync(box.root)).toEqual([".github"]);
});

test.each([
  [["--template", "plugin"], "`--template` cannot be `plugin`"],
  [["--registry", "acme"], "the URL of a registry's index"],
  [["notes.txt", "--template", "game"], "notes.txt is a file"],
])("init %j is refused", async (args, message) => {
  const box = sandbox({ "notes.txt": "" });
  const { code, stderr } = await box.run("init", ...args);
  expect(code).not.toBe(0);
  expect(stderr).toContain(message);
  expect(readdirSync(box.root)).toEqual(["notes.txt"]);
});

test.skipIf(process.platform === "win32").each(["", "studless"])(
  "the workflow stops before npm when its variable is %j",
  async (source) => {
    const box = sandbox();
    await box.run("init", "--template", "package");
    const script = stepsOf(box.read(WORKFLOW)).find(({ run }) => run?.includes("npm install"))!;
    const env = { STUDLESS_SOURCE: source, RUNNER_TEMP: box.root, npm_config_offline: "true" };
    expect(await execute("bash", ["-ec", script.run!], box.root, env)).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("::error::Set the repository variable STUDLESS_SOURCE"),
    });
    expect(existsSync(box.path("studless"))).toBe(false);
  },
);
