import { expect, test } from "vitest";
import { execute, STUDLESS } from "../support/sandbox";
import { game, jestSpec, PASSING, spec } from "../support/specs";

const MIXED = {
  "src/A.spec.luau": jestSpec(`describe('<a> & "b"', function()
  test("fails, 100%", function() print("<out>\\0") expect(1).toBe(2) end)
  test.skip("skips", error)
end)`),
  "src/B.spec.luau": PASSING,
  "src/C.spec.luau": "local = 1",
};

test("JUnit", async () => {
  const { run, read } = game(MIXED);
  await run("test", "--reporters", "junit", "--outputFile", "out/report.xml");
  expect(read("out/report.xml").replace(/(time\w*)="[^"]*"/g, '$1=""')).toMatchSnapshot();
});

test("on GitHub Actions, failures become annotations", async () => {
  const { root, home } = game(MIXED);
  const env = { STUDLESS_HOME: home, GITHUB_ACTIONS: "true", GITHUB_WORKSPACE: root };
  const { stdout } = await execute(process.execPath, [STUDLESS, "test"], root, env);
  expect(stdout).toContain(
    '\n::error file=src/A.spec.luau,line=3,title=src/A.spec.luau > <a> & "b" > fails%2C 100%25::expect(received).toBe(expected) -- Object.is equality%0A%0AExpected: 2',
  );
  expect(stdout).toContain("::error file=src/C.spec.luau,line=1,");
});

test("jest.config chooses reporters, its own among them", async () => {
  const { run, read } = game({
    ...MIXED,
    "src/jest.config.luau": `return { reporters = {
      { "jest-junit", { outputName = "all.xml" } }, { script.Parent.Mine, { label = "mine" } } } }`,
    "src/Mine.luau": `return { new = function(_, options)
      return { onRunComplete = function(_, _, results) print(options.label, results.numFailedTests) end }
    end }`,
  });
  expect((await run("test")).stdout).toBe("mine 1\n");
  expect(read("all.xml")).toContain("<testsuites");
  expect((await run("test", "--reporters", "tap")).stderr).toContain("There is no reporter `tap`");
});

test("--json with --outputFile leaves stdout to the report", async () => {
  const { run, read } = game(MIXED);
  const { stdout } = await run("test", "--json", "--outputFile", "result.json");
  expect(stdout).toContain("Test Files");
  expect(JSON.parse(read("result.json")).numFailedTests).toBe(1);
});

const failingFiles = (count: number) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, n) => [`src/S${n}.spec.luau`, spec(`it("${n}", error)`)]),
  );

test("shards cover every file exactly once", async () => {
  const { results, run } = game(failingFiles(7));
  const shards = await Promise.all([1, 2, 3].map((n) => results("--shard", `${n}/3`)));
  expect(
    shards
      .flatMap(({ statuses }) => Object.keys(statuses))
      .sort()
      .join(""),
  ).toBe("0123456");
  expect((await run("test", "--shard", "4/3")).code).toBe(2);
});

test("bail stops after so many failures", async () => {
  const { results, write } = game(failingFiles(7));
  expect((await results("--bail", "spec")).json.numFailedTests).toBe(1);
  expect((await results("--bail", "3")).json.numFailedTests).toBe(3);
  write({ "src/jest.config.luau": "return { bail = 2 }" });
  expect((await results()).json.numFailedTests).toBe(2);
});

test("--listTests and --passWithNoTests", async () => {
  const { run, path } = game(MIXED);
  expect((await run("test", "--listTests", "B")).stdout).toBe(`${path("src/B.spec.luau")}\n`);
  expect((await run("test", "nothing", "--passWithNoTests")).code).toBe(0);
});

test("a spec's text commands neither the terminal nor GitHub", async () => {
  const text =
    '"a\\n::error::forged\\r  ::stop-commands::x ##[error]y \\27]0;title\\7 \\27[2J \\u{9b}2J"';
  const box = game({
    "src/A.spec.luau": spec(`it(${text}, function() print(${text}) error(${text}) end)`),
  });
  for (const FORCE_COLOR of ["0", "1"]) {
    const env = { ...box.env, FORCE_COLOR, GITHUB_ACTIONS: "true" };
    const { stdout, stderr } = await execute(
      process.execPath,
      [STUDLESS, "test", "--json"],
      box.root,
      env,
    );
    const shown = (stdout + stderr).replace(/\p{Cc}\[\d+m/gu, "");
    expect(shown.match(/^ *::[\w-]+.?/gm)).toEqual(["::error "]);
    expect(shown).not.toMatch(/##\[|[^\P{Cc}\n]/u);
    expect(JSON.parse(stdout).testResults[0].assertionResults[0].title).toContain("##[error]");
  }
});
