import { existsSync, mkdirSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compilerCalls, toArguments } from "../../src/project/compile/scripts";
import { packageRoot } from "../../src/support/paths";
import { execute, type Files, sandbox } from "../support/sandbox";

const COMPILER_OPTIONS = {
  allowSyntheticDefaultImports: true,
  module: "commonjs",
  moduleResolution: "Node",
  moduleDetection: "force",
  noLib: true,
  strict: true,
  skipLibCheck: true,
  target: "ESNext",
  typeRoots: ["node_modules/@rbxts"],
  types: ["types", "compiler-types"],
  rootDir: "src",
  outDir: "out",
};

const place = (codeName: string, included = {}) => ({
  name: "game",
  tree: {
    $className: "DataModel",
    ReplicatedStorage: {
      rbxts_include: { $path: "include", ...included },
      [codeName]: { $path: "out" },
    },
  },
});

const PROJECT: Files = {
  "package.json": { name: "game", devDependencies: { "roblox-ts": "3.0.0" } },
  "tsconfig.json": { compilerOptions: COMPILER_OPTIONS },
  "default.project.json": place("TS"),
  "src/price/index.ts": "export const price: number = 1;",
  "src/price.spec.ts": `import { price } from "./price";
    declare function it(name: string, body: () => void): void;
    export = () => it("costs " + tostring(price), () => assert(price > 0));`,
};

function project(files: Files = {}) {
  const box = sandbox({ ...PROJECT, ...files });
  const compiler = box.path("node_modules/roblox-ts");
  return {
    ...box,
    install(folder = "") {
      mkdirSync(box.path(`${folder}node_modules/@rbxts`), { recursive: true });
      for (const name of ["roblox-ts", "@rbxts/types", "@rbxts/compiler-types"]) {
        const link = box.path(`${folder}node_modules/${name}`);
        symlinkSync(join(packageRoot, "node_modules", name), link, "junction");
      }
    },
    test: (...args: string[]) => box.run("test", "--verbose", ...args),
    async rbxtsc() {
      const outcome = await execute(process.execPath, [join(compiler, "out/CLI/cli.js")], box.root);
      return outcome.code;
    },
    /** Asks without paying for a compile, by hiding the compiler. */
    async isStale(...args: string[]) {
      renameSync(compiler, `${compiler}-hidden`);
      const { stderr } = await box.run("test", ...args);
      renameSync(`${compiler}-hidden`, compiler);
      return stderr.includes("error[no-compiler]");
    },
  };
}

const passed = (price: number, stderr: string) => ({
  code: 0,
  stdout: expect.stringContaining(`costs ${price}`),
  stderr,
});
const compiling = (command: string) => `Compiling with \`${command}\`, as the output is stale\n`;
const quietProject = async (files?: Files) => {
  const game = project(files);
  game.install();
  // Uses up the notice that a machine without the native VM gives once.
  await game.test("--no-build");
  return game;
};

describe("compiling roblox-ts", () => {
  test("a game compiles once, and an error stops every run until it is mended", async () => {
    const game = await quietProject();
    expect(await game.test()).toMatchObject(passed(1, compiling("rbxtsc")));
    expect(await game.test()).toMatchObject(passed(1, ""));

    game.write({ "src/price/index.ts": 'export const price: number = "2";' });
    const broken = await game.test();
    expect(broken).toMatchObject({ code: 1, stdout: "" });
    expect(broken.stderr).toMatch(
      /src\/price\/index.ts:1:14 - error TS2322[^]*error\[compile-failed]/,
    );
    expect(await game.isStale()).toBe(true);
    expect(await game.test("--no-build")).toMatchObject(passed(1, ""));

    game.write({ "src/price/index.ts": "export const price: number = 2;" });
    expect(await game.rbxtsc()).toBe(0);
    expect(await game.test()).toMatchObject(passed(2, ""));
  });

  test("a place's own config and runtime folder are used, and writing nothing is a failure", async () => {
    const game = project({
      "lobby.project.json": {
        name: "lobby",
        tree: {
          $className: "DataModel",
          ReplicatedStorage: { rbxts_include: { $path: "runtime" }, TS: { $path: "out" } },
        },
      },
      "lobby.tsconfig.json": { extends: "./tsconfig.json", exclude: ["src/arena"] },
      "node_modules/roblox-ts/package.json": { bin: { rbxtsc: "cli.js" } },
      "node_modules/roblox-ts/cli.js": 'console.log("given", process.argv.slice(2).join(" "))',
    });
    rmSync(game.path("default.project.json"));
    const { code, stderr } = await game.test();
    expect(code).toBe(1);
    expect(stderr).toContain("given --project lobby.tsconfig.json --includePath runtime\n");
    expect(stderr).toContain("error[compile-failed]");
  });

  test("the user's own output is fresh until something that it depends on changes", async () => {
    const game = project({
      "tsconfig.json": { extends: "./base", exclude: ["src/drafts"] },
      "base.json": { compilerOptions: COMPILER_OPTIONS },
      "package-lock.json": {},
      "src/drafts/idea.ts": "export {};",
      "src/legacy.lua": "return 1",
    });
    game.install();
    expect(await game.rbxtsc()).toBe(0);
    const outputs = [
      "out/price/init.luau",
      "out/price.spec.luau",
      "out/legacy.lua",
      "include/RuntimeLib.lua",
    ];
    const built = Object.fromEntries(outputs.map((name) => [name, game.read(name)]));

    const save = (name: string) => () => game.write({ [name]: game.read(name) });
    const remove = (name: string) => () => rmSync(game.path(name), { recursive: true });
    const changes = {
      "an edit": save("src/price/index.ts"),
      "an edit to Luau": save("src/legacy.lua"),
      "new typings": () => game.write({ "src/globals.d.ts": "" }),
      "a base config": save("base.json"),
      "the Rojo project": save("default.project.json"),
      "the lockfile": save("package-lock.json"),
      "no out": remove("out"),
      "no include": remove("include"),
      "a lost output": remove("out/price.spec.luau"),
      "a left-over output": () => game.write({ "out/old.spec.luau": "" }),
      "a new source": () => game.write({ "src/new.ts": "" }),
      "a rename": () => renameSync(game.path("src/price/index.ts"), game.path("src/price.ts")),
    };
    for (const [name, change] of Object.entries(changes)) {
      expect(await game.isStale(), `before ${name}`).toBe(false);
      change();
      expect(await game.isStale(), name).toBe(true);
      if (name === "a rename") break;
      for (const extra of ["out/old.spec.luau", "src/new.ts"])
        rmSync(game.path(extra), { force: true });
      game.write(built);
    }
  });

  test("a deleted source is noticed after the user's compile has failed on it", async () => {
    const game = project();
    game.install();
    await game.test();
    rmSync(game.path("src/price"), { recursive: true });
    expect(await game.isStale()).toBe(true);
    expect(await game.rbxtsc()).toBe(1);
    expect(await game.isStale()).toBe(true);
  });

  test("a test project with a layout of its own leaves the game's output alone", async () => {
    const game = await quietProject({
      "test.project.json": place("UnderTest"),
      "tsconfig.json": { compilerOptions: { ...COMPILER_OPTIONS, incremental: true } },
    });
    expect(await game.rbxtsc()).toBe(0);
    const shipped = game.read("out/price.spec.luau");
    game.write({ "src/price/index.ts": "export const price: number = 2;" });
    expect(await game.test()).toMatchObject(
      passed(2, compiling("rbxtsc --rojo=test.project.json --type=game")),
    );
    expect(game.read("out/price.spec.luau")).toBe(shipped);
    expect(game.read("out/price/init.luau")).toContain("price = 1");
    expect(game.read(".studless/.gitignore")).toBe("*\n");
    expect(await game.isStale()).toBe(false);
    expect(await game.isStale("--project", "default.project.json")).toBe(true);
  });

  test("the packages of a workspace are compiled before the game that links them", async () => {
    const scope = { $path: "node_modules/@rbxts" };
    const box = project();
    rmSync(box.path("tsconfig.json"));
    rmSync(box.path("default.project.json"));
    box.write({
      "pnpm-workspace.yaml": "packages: ['./*', '!src']",
      "shop/package.json": { name: "@rbxts/shop", main: "out/init.lua", types: "out/index.d.ts" },
      "shop/tsconfig.json": { compilerOptions: { ...COMPILER_OPTIONS, declaration: true } },
      "shop/src/index.ts": "export const price: number = 4;",
      "game/package.json": { name: "game", dependencies: { "@rbxts/shop": "workspace:^" } },
      "game/tsconfig.json": { compilerOptions: COMPILER_OPTIONS },
      "game/default.project.json": place("TS", {
        node_modules: { $className: "Folder", "@rbxts": scope },
      }),
      "game/src/price.spec.ts": box.read("src/price.spec.ts").replace("./price", "@rbxts/shop"),
    });
    for (const member of ["shop", "game"]) box.install(`${member}/`);
    symlinkSync(box.path("shop"), box.path("game/node_modules/@rbxts/shop"), "junction");
    const outcome = await box.test("--project", "game/default.project.json");
    expect(outcome).toMatchObject({ code: 0, stdout: expect.stringContaining("costs 4") });
    expect(outcome.stderr).toContain("Compiling shop with `rbxtsc`");
    expect(existsSync(box.path("game/.studless"))).toBe(false);
  });

  test("tests in a package of their own get their library, their specs and their runner", async () => {
    const box = project({
      "package.json": { name: "@rbxts/shop", main: "out/init.lua", types: "out/index.d.ts" },
      "tsconfig.json": {
        compilerOptions: { ...COMPILER_OPTIONS, declaration: true },
        include: ["src"],
      },
      "default.project.json": { name: "shop", tree: { $path: "out" } },
      "src/index.ts": "export const price: number = 4;",
      "tests/package.json": { scripts: { build: "rbxtsc -p release.json", dev: "rbxtsc -p -w" } },
      "tests/tsconfig.json": { compilerOptions: COMPILER_OPTIONS },
      "tests/release.json": { extends: "./tsconfig.json", exclude: ["**/*.spec.ts"] },
      "tests/default.project.json": place("TS", {
        node_modules: { $className: "Folder", "@rbxts": { $path: "node_modules/@rbxts" } },
      }),
      "tests/src/main.server.ts": `type TestEZ = { TestBootstrap: { run(roots: unknown[]): void } };
        (_G as { tax: number }).tax = 1;
        (require(script.Parent!.WaitForChild("TestEZ") as ModuleScript) as TestEZ).TestBootstrap.run([script.Parent]);`,
      "tests/src/price.spec.ts": `import { price } from "@rbxts/shop";
        declare function it(name: string, body: () => void): void;
        export = () => it(\`costs \${price + (_G as { tax: number }).tax}\`, () => {});`,
    });
    rmSync(box.path("src/price.spec.ts"));
    for (const folder of ["", "tests/"]) box.install(folder);
    symlinkSync(box.root, box.path("tests/node_modules/@rbxts/shop"), "junction");
    expect(await box.test()).toMatchObject({ code: 0, stdout: expect.stringContaining("costs 5") });
  });

  test("an incremental package gets back an output that was deleted", async () => {
    const game = await quietProject({
      "package.json": { name: "@acme/shop" },
      "tsconfig.json": { compilerOptions: { ...COMPILER_OPTIONS, incremental: true } },
      "default.project.json": { name: "shop", tree: { $path: "out" } },
    });
    expect(await game.test()).toMatchObject(passed(1, compiling("rbxtsc")));
    rmSync(game.path("out"), { recursive: true });
    expect(await game.test()).toMatchObject(passed(1, compiling("rbxtsc")));
  });

  test("a model is compiled with the flags of its script and its `rbxts` key", async () => {
    const game = await quietProject({
      "package.json": {
        name: "@acme/kit",
        scripts: { build: "rimraf out && rbxtsc --verbose -i 'run time'" },
      },
      "tsconfig.json": { compilerOptions: COMPILER_OPTIONS, rbxts: { type: "model" } },
      "default.project.json": {
        name: "kit",
        tree: { $path: "out", include: { $path: "run time" } },
      },
    });
    expect(await game.test()).toMatchObject(passed(1, compiling("rbxtsc --includePath=run time")));
    expect(await game.isStale()).toBe(false);
  });

  test("missing packages are named, with the way out", async () => {
    const game = project();
    const bare = await game.test();
    expect(bare.code).toBe(1);
    expect(bare.stderr).toMatch(/error\[no-node-modules]: tsconfig.json[^]*Run `npm install` in/);

    mkdirSync(game.path("node_modules"));
    expect((await game.test()).stderr).toMatch(/error\[no-compiler][^]*--save-dev roblox-ts/);

    game.write({ "tsconfig.json": { extends: "@acme/tsconfig" } });
    expect((await game.test()).stderr).toMatch(/error\[no-base-config].*@acme\/tsconfig/);
  });

  test.each<[string, Files]>([
    ["output that the project does not map", {}],
    ["a broken config for other tools", { "package.json": {}, "tsconfig.json": "{ oops" }],
  ])("a Luau project runs beside %s", async (_, files) => {
    const game = project({
      "default.project.json": { name: "lib", tree: { $path: "lib" } },
      "lib/a.spec.luau": `return function() it("costs 3", function() end) end`,
      ...files,
    });
    expect(await game.test()).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("costs 3"),
    });
  });
});

describe("reading a package's scripts", () => {
  test.each([
    ["tsc && eslint .", []],
    ["npx rbxtsc build -w -p tests --type=game", [["--project=tests", "--type=game"]]],
    ["rbxtsc --no-luau --include-path lib; rbxtsc", [["--no-luau", "--includePath=lib"], []]],
    ["rbxtsc --rojo $PLACE", []],
    ["cd tests && rbxtsc", []],
  ])("%s", (script, calls) => {
    expect(compilerCalls(script).map(toArguments)).toEqual(calls);
  });

  test("a quoted path comes through whole", () => {
    const property = fc.property(fc.stringMatching(/^[\w.é][\w ./\\=é-]*$/), (path) => {
      expect(compilerCalls(`rbxtsc --rojo "${path}" -w`)).toEqual([{ rojo: path }]);
    });
    fc.assert(property, { seed: 1 });
  });
});
