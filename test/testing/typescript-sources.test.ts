import { utimesSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { type Files, VMS } from "../support/sandbox";
import { game, spec } from "../support/specs";

/** Compiled lines 2 to 6 come from lines 1, 3, 3, 3 and none. */
const MAP = {
  version: 3,
  sources: ["../../src/shop/index.ts"],
  names: [],
  mappings: ";AAAA;AAEA;AAAA;AAAA",
};

function compiled(files: Files = {}) {
  const box = game({
    "default.project.json": {
      name: "game",
      tree: { $className: "DataModel", ReplicatedStorage: { $path: "out" } },
    },
    "tsconfig.json": {
      compilerOptions: { typeRoots: ["node_modules/@rbxts"], rootDir: "src", outDir: "out" },
    },
    "src/shop/index.ts": 'export function buy() {\n  // Not yet.\n  throw "closed";\n}\n',
    "out/shop/init.luau":
      '-- Compiled\nlocal function buy()\n\tlocal _why = "closed"\n\terror(_why)\nend\nreturn { buy = buy }\n',
    "src/shop.spec.tsx": "",
    "out/shop.spec.luau": spec('it("buys", function() require(script.Parent.shop).buy() end)'),
    ...files,
  });
  return { ...box, test: (...args: string[]) => box.run("test", "--no-build", ...args) };
}

const COMPILED_FRAME = "buy src/shop/index.ts (compiled: out/shop/init.luau:4)";

test("without a source map, a failure names the source and shows the compiled line", async () => {
  const { stdout } = await compiled().test();
  expect(stdout).toContain("FAIL  src/shop.spec.tsx > buys");
  expect(stdout).toContain(COMPILED_FRAME);
  expect(stdout).toMatch(/> 4\| +error\(_why\)/);
});

test("with a source map, it shows the line of the source", async () => {
  const { stdout } = await compiled({ "out/shop/init.luau.map": MAP }).test();
  expect(stdout).toContain("buy src/shop/index.ts:3\n");
  expect(stdout).toMatch(/> 3\| +throw "closed"/);
});

test("a damaged or outdated map is not believed", async () => {
  const box = compiled({ "out/shop/init.luau.map": "{" });
  expect((await box.test()).stdout).toContain(COMPILED_FRAME);
  box.write({ "out/shop/init.luau.map": MAP });
  utimesSync(box.path("out/shop/init.luau.map"), 1, 1);
  expect((await box.test()).stdout).toContain(COMPILED_FRAME);
});

test("Luau that the compiler only copied is named by its original", async () => {
  const failing = spec('it("fails", function() error("no") end)');
  const { stdout } = await compiled({
    "src/own.spec.luau": failing,
    "out/own.spec.luau": failing,
  }).test("own");
  expect(stdout).toContain("❯ src/own.spec.luau:2");
});

test.each(["src/shop.spec.tsx", "out/shop.spec.luau"])(
  "the filter %s finds the spec",
  async (filter) => {
    expect((await compiled().test(filter)).stdout).toContain("1 failed");
  },
);

describe.runIf(VMS.includes("native"))("coverage", () => {
  const flags = ["--coverage", "--collectCoverageFrom=src/**/*.ts"];

  test("keeps compiled lines apart from the source's name", async () => {
    const box = compiled();
    expect((await box.test(...flags)).stdout).toContain("index.ts (compiled)");
    expect(box.read("coverage/lcov.info")).toMatch(/SF:out.shop.init\.luau\s[^]*DA:4,1/);
    expect(box.read("coverage/lcov-report/index.ts (compiled).html")).toContain("error(_why)");
  });

  test("counts the source's lines where a map gives them", async () => {
    const box = compiled({ "out/shop/init.luau.map": MAP });
    await box.test(...flags);
    const lcov = box.read("coverage/lcov.info");
    expect(lcov).toMatch(/SF:src.shop.index\.ts/);
    expect(lcov.match(/^DA:\S+/gm)).toEqual(["DA:1,1", "DA:3,1"]);
  });
});

test("a spec whose output lies behind a misspelt $path fails", async () => {
  const tree = {
    $className: "DataModel",
    ReplicatedStorage: { Shop: { $path: "out/shop" }, Tests: { $path: "out/test" } },
  };
  const box = compiled({ "default.project.json": { name: "game", tree }, ".gitignore": "/out\n" });
  expect((await box.test()).stdout).toMatch(
    /src\/shop.spec.tsx: This spec cannot run.*`out\/test`/s,
  );
});

test("the frames of our own libraries are left out", async () => {
  const { stdout } = await game({
    "src/node_modules/@studless/depot/init.luau": "return function(call) call() end",
    "src/a.spec.luau": spec(`it("fails", function()
      require(script.Parent.node_modules["@studless"].depot)(function() error("no") end)
    end)`),
  }).run("test");
  expect(stdout).toContain("❯ src/a.spec.luau:3");
  expect(stdout).not.toContain("depot/init.luau");
});
