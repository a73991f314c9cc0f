import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { parseXml } from "@rgrove/parse-xml";
import { describe, expect, test } from "vitest";
import { dependencyFolder } from "../../src/support/paths";
import { type Files, VMS } from "../support/sandbox";
import { game, PASSING, spec } from "../support/specs";

const SHOP = `local Shop = {}
function Shop.price(count)
	if count > 10 then
		return count * 9
	end
	return count * 10
end
function Shop.refund()
	return 0
end
return Shop
`;

const buying = (times: number) =>
  spec(`it("buys", function()
    for _ = 1, ${times} do require(script.Parent.Shop).price(1) end
  end)`);

function shop(files: Files = {}) {
  const box = game({ "src/Shop.luau": SHOP, "src/Shop.spec.luau": buying(2), ...files });
  /** The hits of each line and function, by file. */
  const lcov = async (...args: string[]) => {
    const outcome = await box.run("test", "--coverage", "--coverageReporters=lcovonly", ...args);
    expect(existsSync(box.path("coverage/lcov.info")), outcome.stderr).toBe(true);
    const records = box.read("coverage/lcov.info").replaceAll("\\", "/").split("SF:").slice(1);
    return Object.fromEntries(
      records.map((record) => {
        const lines = [...record.matchAll(/^DA:(\d+),(\d+)/gm)].map(([, at, hits]) => [at, +hits]);
        const calls = [...record.matchAll(/^FNDA:(\d+),(.+)/gm)].map(([, hits, name]) => [
          name,
          +hits,
        ]);
        return [record.split(/\r?\n/)[0], Object.fromEntries([...lines, ...calls])];
      }),
    );
  };
  const judge = (threshold: object) =>
    box.run("test", "--coverage", "--coverageThreshold", JSON.stringify(threshold));
  return { ...box, lcov, judge };
}

test("on wasm, coverage says that it needs the native VM", async () => {
  const { code, stderr } = await shop().run("test", "--coverage", "--vm", "wasm");
  expect(stderr).toContain("Coverage needs the native VM");
  expect(code).toBe(1);
});

describe.runIf(VMS.includes("native"))("coverage", () => {
  test("scripts that are sent together keep their own counts, lines and faults", async () => {
    const modules = Array.from({ length: 40 }, (_, n) => [
      `src/items/M${n}.luau`,
      `${"\n".repeat(n)}return function() error("M${n}") end`,
    ]);
    const box = shop({
      ...Object.fromEntries(modules),
      "src/items/M1.luau": Buffer.from([0xff, 0x41]),
      "src/items.spec.luau": spec(`for _, n in { 35, 2, 1, 39 } do
        it(\`M{n}\`, function() require(script.Parent.items[\`M{n}\`])() end)
      end`),
    });
    const { stdout } = await box.run("test", "--coverage", "--coverageReporters=none");
    for (const n of [35, 2, 39]) expect(stdout).toContain(`src/items/M${n}.luau:${n + 1}`);
    expect(stdout).toContain("M1.luau:1: This line is neither UTF-8");
    const counts = await box.lcov();
    expect([2, 3, 39].map((n) => counts[`src/items/M${n}.luau`][n + 1])).toEqual([1, 0, 1]);
  });

  test("sums lines and functions over files and workers, and counts unloaded files as 0", async () => {
    const more = Array.from({ length: 20 }, (_, n) => [`src/More${n}.spec.luau`, buying(1)]);
    const box = shop({ ...Object.fromEntries(more), "src/Main.server.luau": "print(1)\nerror(2)" });
    expect(await box.lcov("--maxWorkers=2")).toEqual({
      "src/Main.server.luau": { 1: 0, 2: 0 },
      "src/Shop.luau": {
        1: 21,
        2: 21,
        3: 22,
        4: 0,
        6: 22,
        8: 21,
        9: 0,
        11: 21,
        price: 22,
        refund: 0,
      },
    });
  });

  test("counts each of many loads, and each keeps its own globals", async () => {
    const box = shop({
      "src/Named.luau": "local function name()\nreturn script:GetAttribute('N')\nend\nreturn name",
      "src/Named.spec.luau": spec(`it("loads", function()
        local names = {}
        for n = 1, 500 do
          local copy = script.Parent.Named:Clone()
          copy:SetAttribute("N", n)
          names[n] = require(copy)
        end
        for n, name in names do expect(name()).to.equal(n) end
      end)`),
    });
    expect((await box.lcov())["src/Named.luau"]).toEqual({ 1: 500, 2: 500, 4: 500, name: 500 });
    expect((await box.run("test", "--coverage")).code).toBe(0);
  });

  test("counts each way out of an `if`, and each right side, and changes no value", async () => {
    const box = shop({
      "src/Shop.luau": `type Count = number
        return { price = function(count: Count, sale)
          if count < 0 then return nil elseif count == 0 -- or nothing
          then return "if and or", sale and nil end
          return \`{if sale then "on sale" else "full"}\`, sale and count or false, if(count)then 1 else 2
        end }`,
      "src/Shop.spec.luau": spec(`it("buys", function()
        local price = require(script.Parent.Shop).price
        local function results(...) return select("#", ...) .. " " .. tostring((...)) .. " " .. tostring((select(2, ...))) end
        expect(results(price(0, false))).to.equal("2 if and or false")
        expect(results(price(2, true))).to.equal("3 on sale 2")
        expect(results(price(3, true))).to.equal("3 on sale 3")
      end)`),
    });
    expect(await box.lcov()).toEqual({ "src/Shop.luau": { 2: 1, 3: 3, 4: 1, 5: 2, price: 3 } });
    const taken = box.read("coverage/lcov.info").matchAll(/^BRDA:(\d+),\d+,\d,(\d+)/gm);
    expect(Array.from(taken, ([, line, hits]) => `${line}:${hits}`).join(" ")).toBe(
      "3:0 3:3 3:1 3:2 4:0 5:2 5:0 5:2 5:0 5:2 5:0",
    );
    expect((await box.run("test", "--coverage")).code).toBe(0);
    expect(box.read("coverage/lcov-report/Shop.luau.html")).toContain("<em>never true</em>");
  });

  test("counts exactly in machine code", async () => {
    const box = shop({
      "src/Shop.luau": `--!native\n${SHOP}`,
      "src/Shop.spec.luau": buying(50_000),
    });
    expect((await box.lcov())["src/Shop.luau"].price).toBe(50_000);
  });

  test("a file that is ended by a limit loses only its own counts", async () => {
    const stuck = spec(
      'it("spins", function() require(script.Parent.Shop).price(1) while true do end end)',
    );
    const box = shop({ "src/A.spec.luau": buying(3), "src/B.spec.luau": stuck });
    expect((await box.lcov("--testTimeout=1000", "-w1"))["src/Shop.luau"].price).toBe(5);
  });

  test("plain and covered runs do not share cached bytecode", async () => {
    const box = shop({ "src/Shop.luau": `${SHOP}--${"padding ".repeat(200)}` });
    for (let round = 0; round < 2; round++) {
      expect((await box.run("test")).code).toBe(0);
      expect((await box.lcov())["src/Shop.luau"].price).toBe(2);
    }
  });

  test("leaves out what is not the project's own code, and names what does not compile", async () => {
    const box = shop({
      "src/Packages/_Index/acme_x@1.0.0/x/init.luau": "return 1",
      "src/Packages/X.lua": 'return require(script.Parent._Index["acme_x@1.0.0"].x)',
      "src/__snapshots__/Shop.spec.snap.lua": "return {}",
      "src/__tests__/helper.luau": "return {}",
      "src/Items.json": [1],
      "src/setup.luau": "_G.ready = true",
      "src/Broken.luau": "return (",
    });
    expect(Object.keys(await box.lcov("--setup", "src/setup.luau"))).toEqual(["src/Shop.luau"]);
    expect((await box.run("test", "--coverage")).stderr).toContain(
      "src/Broken.luau: It does not compile",
    );
  });

  test.each([
    [["--collectCoverageFrom=src/ui/**"], ["src/ui/Menu.luau", "src/ui/Menu.story.luau"]],
    [["--collectCoverageFrom=!**/*.story.luau"], ["src/Shop.luau", "src/ui/Menu.luau"]],
    [
      ["--collectCoverageFrom=<rootDir>/src/**", "--collectCoverageFrom=!src/ui/*"],
      ["src/Shop.luau"],
    ],
    [["--coveragePathIgnorePatterns=<rootDir>/src/ui/"], ["src/Shop.luau"]],
  ])("%j picks the files", async (flags, files) => {
    const box = shop({ "src/ui/Menu.luau": "return 1", "src/ui/Menu.story.luau": "return 1" });
    expect(Object.keys(await box.lcov(...flags)).sort()).toEqual(files);
  });

  test("by default it prints a table, and writes LCOV and pages of UTF-16 sources too", async () => {
    const box = shop({ "src/Shop.luau": Buffer.from(`\ufeff${SHOP}-- <b>é`, "utf16le") });
    const { stdout, code } = await box.run("test", "--coverage", "--coverageDirectory", "out put");
    expect(stdout).toMatch(/Shop\.luau +\| +75 \| +50 \| +50 \| +75 \| 4,9\n/);
    expect(box.read("out put/lcov.info")).toContain("LH:6");
    expect(box.read("out put/lcov-report/Shop.luau.html")).toContain("-- &#60;b&#62;é");
    expect(code).toBe(0);
  });

  test("with --json, summaries stay off stdout", async () => {
    const box = shop();
    const { stderr, json } = await box.results(
      "--coverage",
      "--coverageReporters=text-summary,json-summary",
    );
    expect(json.success).toBe(true);
    expect(stderr).toContain("Lines        : 75% ( 6/8 )");
    expect(JSON.parse(box.read("coverage/coverage-summary.json")).total.functions.pct).toBe(50);
  });

  test.each([
    [{ global: { lines: 60, functions: -1 } }, ""],
    [
      { global: { lines: 80 } },
      "global: 60% of lines are covered (6 of 10), below 80%. Cover 2 more",
    ],
    [
      { global: { lines: -1 } },
      "global: 4 lines are uncovered, and at most 1 may be. Cover 3 more",
    ],
    [{ global: { lines: 75 }, "./src/ui/": { lines: 0 } }, ""],
    [{ "src/ui": { lines: -1 } }, "./src/ui: 2 lines are uncovered"],
    [{ "src/ui/*.luau": { lines: -1 } }, ""],
    [{ "**/*.luau": { statements: 50 } }, "src/ui/B.luau: 0% of statements"],
    [{ "src/gone": { lines: 1 } }, "./src/gone: No covered file is there"],
    [{ global: { branches: 51 } }, "global: 50% of branches are covered (1 of 2), below 51%"],
    [{ global: { line: 1 } }, "Did you mean `lines`?"],
    [{ global: { lines: "all" } }, "`coverageThreshold.global.lines` cannot be `all`"],
    [{ global: 90 }, "`coverageThreshold.global` cannot be `90`"],
  ])("the threshold %j", async (threshold, complaint) => {
    const box = shop({ "src/ui/A.luau": "return 1", "src/ui/B.luau": "return 1" });
    const { code, stderr } = await box.judge(threshold);
    expect(stderr).toEqual(complaint && expect.stringContaining(complaint));
    expect(code).toBe(complaint ? 1 : 0);
  });

  test("a threshold that cannot be checked fails, and as a flag needs no --coverage", async () => {
    const box = shop();
    const judge = (limits: object) =>
      box.run("test", "--coverageThreshold", JSON.stringify({ global: limits }));
    expect((await judge({ branches: 100 })).code).toBe(1);
    box.write({ "src/Broken.luau": "return +" });
    const { code, stderr } = await judge({ lines: 1 });
    expect(stderr).toContain("threshold]: src/Broken.luau: It does not compile");
    expect(code).toBe(1);
  });

  test("a folder's name stays text in XML and HTML", async () => {
    const box = shop({ "src/Q&A #1/It's.luau": "return 1" });
    await box.run("test", "--coverage", "--coverageReporters=cobertura,clover,html");
    for (const name of ["cobertura-coverage.xml", "clover.xml"]) {
      const parsed = JSON.stringify(parseXml(box.read(`coverage/${name}`)));
      expect(parsed).toMatch(/Q&A #1[\\/]+It's\.luau/);
      expect(parsed).not.toContain("&amp;");
    }
    expect(box.read("coverage/index.html")).toContain('href="src/Q%26A%20%231/index.html"');
    expect(box.read("coverage/src/Q&A #1/It's.luau.html")).toContain(">src/Q&#38;A #1</a>");
  });

  test("what runs before the snapshot counts once, and a vendored framework not at all", async () => {
    const box = shop({ "src/A.spec.luau": buying(1), "src/B.spec.luau": PASSING });
    cpSync(join(dependencyFolder("@rbxts/testez"), "src"), box.path("src/TestEZ"), {
      recursive: true,
    });
    const entry = "src/TestEZ/init.lua";
    box.write({ [entry]: `require(script.Parent.Shop).price(1)\n${box.read(entry)}` });
    const files = await box.lcov("-w1");
    expect(files).toEqual({ "src/Shop.luau": expect.objectContaining({ 1: 1, price: 4 }) });
  });

  test("a jest.config can ask for it, and flags win", async () => {
    const box = game({
      "src/Shop.luau": SHOP,
      "src/prepare.luau": "return nil",
      "src/jest.config.luau": `return {
        collectCoverage = true,
        setupFiles = { script.Parent.prepare },
        coverageReporters = { { "json-summary", { file = "sums.json" } } },
        coverageThreshold = { global = { functions = 100 } },
      }`,
      "src/Shop.test.luau": `local Jest = require("@studless/jest")
        Jest.test("buys", function()
          for _ = 1, 5 do
            Jest.jest.resetModules()
            Jest.expect(require(script.Parent.Shop).price(1)).toBe(10)
          end
        end)`,
    });
    const { code, stderr, stdout } = await box.run("test");
    expect(stdout).toContain("1 passed");
    expect(stderr).toContain("50% of functions");
    expect(code).toBe(1);
    expect(JSON.parse(box.read("coverage/sums.json")).total.lines).toMatchObject({
      total: 8,
      covered: 6,
    });
    expect((await box.run("test", "--coverage=false")).code).toBe(0);
  });
});
