// Each command, with a project of a given size for it to work on.
import { jestSuite } from "../support/jest-suite";
import { type Program, studless } from "../support/measure";
import { scratchFolder } from "../support/scratch";
import { PLACE_PROJECT, testEzSuite, times } from "../support/suites";

type Files = Record<string, string>;

export interface Sized {
  what: string;
  usual: number;
  at(size: number): Program;
}

const JEST =
  'local Jest = require("@studless/jest")\nlocal test, expect, jest = Jest.test, Jest.expect, Jest.jest\n';
const MANIFEST =
  '[package]\nname = "acme/big"\nversion = "1.0.0"\nregistry = "index"\nrealm = "shared"\n';

const modules = (count: number): Files =>
  Object.fromEntries(times(count, (n) => [`src/F${n % 20}/M${n}.luau`, `return { value = ${n} }`]));

function run(files: Files, prints: string, ...args: string[]): Program {
  const cwd = scratchFolder({ "default.project.json": PLACE_PROJECT, ...files });
  return { command: studless(...args), cwd, prints, mayFail: prints.endsWith("failed") };
}

const spec = (code: string, prints: string, ...flags: string[]): Program =>
  run({ "src/a.spec.luau": code }, prints, "test", ...flags);

function game(...args: string[]): Program {
  const tree = {
    $className: "DataModel",
    ServerScriptService: { $path: "src" },
    Workspace: {
      Floor: { $className: "Part", $properties: { Anchored: true, Size: [500, 1, 500] } },
    },
  };
  const files = {
    "default.project.json": JSON.stringify({ name: "game", tree }),
    "src/main.server.luau": 'while task.wait() do workspace:SetAttribute("Time", time()) end',
  };
  return run(files, "", ...args);
}

function pathDependencies(count: number, ...args: string[]): Program {
  const files = times(count, (n) => [
    [`libs/p${n}/wally.toml`, MANIFEST.replace("big", `p${n}`)],
    [`libs/p${n}/init.luau`, "return {}"],
  ]);
  const lines = times(count, (n) => `P${n} = { path = "libs/p${n}" }`);
  const manifest = `${MANIFEST}[dependencies]\n${lines.join("\n")}\n`;
  return run(
    { ...(Object.fromEntries(files.flat()) as Files), "wally.toml": manifest },
    "",
    ...args,
  );
}

const sized = (what: string, usual: number, at: Sized["at"]): Sized => ({ what, usual, at });

export const COMMANDS: Sized[] = [
  sized("`test`: TestEZ files", 50, (n) => ({
    command: studless("test"),
    cwd: testEzSuite(n, 10),
    prints: `${n * 10} passed`,
  })),
  sized("`test`: Jest files", 20, (n) => ({
    command: studless("test"),
    cwd: jestSuite(n, 25),
    prints: `${n * 25} passed`,
  })),
  sized("`test`: TestEZ cases in a file", 1000, (n) =>
    spec(
      `return function() for i = 1, ${n} do it("case " .. i, function() expect(i).to.be.ok() end) end end`,
      `${n} passed`,
    ),
  ),
  sized("`test`: failures in a file", 200, (n) =>
    spec(
      `${JEST}for i = 1, ${n} do test("case " .. i, function() expect(i).toBe(0) end) end`,
      `${n} failed`,
    ),
  ),
  sized("`test -t`: snapshots", 300, (n) =>
    spec(
      `${JEST}for i = 1, ${n} do test("case " .. i, function() expect(i).toMatchSnapshot() end) end`,
      "passed",
      "-t",
      "[02468]$",
    ),
  ),
  sized("`test`: fake timers", 2000, (n) =>
    spec(
      `${JEST}test("timers", function() jest.useFakeTimers() for i = 1, ${n} do task.delay(i % 97, tostring, 1) end jest.runAllTimers() end)`,
      "1 passed",
    ),
  ),
  sized("`test`: `arrayContaining`", 1000, (n) =>
    spec(
      `${JEST}test("all", function() local all = {} for i = 1, ${n} do all[i] = { id = i } end expect(all).toEqual(expect.arrayContaining(table.clone(all))) end)`,
      "1 passed",
    ),
  ),
  sized("`test --coverage`: modules", 200, (n) =>
    run(
      {
        ...modules(n),
        "src/a.spec.luau": `${JEST}test("all", function() for _, each in script.Parent:GetDescendants() do if each.Name:find("^M") then require(each) end end end)`,
      },
      "1 passed",
      "test",
      "--coverage",
    ),
  ),
  sized("`run`: YAML keys", 3000, (n) =>
    run(
      {
        "src/Data.yaml": times(n, (key) => `key${key}: ${key}`).join("\n"),
        "main.luau": "print(require(game.ReplicatedStorage.Data).key7)",
      },
      "7",
      "run",
      "main.luau",
    ),
  ),
  sized("`play`: seconds", 60, (n) => game("play", "--seconds", String(n))),
  sized("`play`: players", 3, (n) => game("play", "--seconds", "10", "--players", String(n))),
  sized("`explore`: runs", 4, (n) => game("explore", "--seed", "1", "--runs", String(n))),
  sized("`preview`: stories", 3, (n) =>
    run(
      Object.fromEntries(
        times(n, (index) => [
          `src/S${index}.story.luau`,
          'return function(target) Instance.new("TextLabel", target) end',
        ]),
      ),
      "",
      "preview",
      "src",
      "--viewport",
      "400x300",
    ),
  ),
  sized("`build`: modules", 500, (n) => run(modules(n), "Built", "build", "-o", "out.rbxl")),
  sized("`sourcemap`: modules", 500, (n) => run(modules(n), "M7", "sourcemap")),
  sized("`doctor`: modules", 500, (n) => run(modules(n), "warning", "doctor")),
  sized("`package`: modules", 200, (n) =>
    run(
      {
        ...modules(n),
        "wally.toml": MANIFEST,
        "default.project.json": '{ "name": "big", "tree": { "$path": "src" } }',
      },
      "M7",
      "package",
      "--list",
    ),
  ),
  sized("`install`: packages", 30, (n) => pathDependencies(n, "install", "--offline")),
];
