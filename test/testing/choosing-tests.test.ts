import { rmSync } from "node:fs";
import { basename } from "node:path";
import { expect, test } from "vitest";
import { execute } from "../support/sandbox";
import { game, PASSING, spec } from "../support/specs";

const BLOCKS = `describe("shop", function()
  it("buys", function()
    local inside = 4
  end)
  it("sells", function() end)
end)
${Array.from("abcdef", (name) => `it("${name}", function() end)`).join("\n")}`;

const FRAMEWORKS = {
  TestEZ: `return function()\n${BLOCKS}\nend`,
  Jest: `local Jest = require("@studless/jest") local describe, it = Jest.describe, Jest.it\n${BLOCKS}`,
};

test.each(Object.entries(FRAMEWORKS))(
  "a line picks tests, and a seed their order, under %s",
  async (_, source) => {
    const box = game({ "src/a.spec.luau": source, "src/b.spec.luau": PASSING });
    const ran = async (...args: string[]) => {
      const { json } = await box.results(...args);
      const cases = json.testResults.flatMap(({ assertionResults }) => assertionResults);
      return cases
        .filter(({ status }) => status === "passed")
        .map(({ title }) => title)
        .join(" ");
    };
    expect(await ran("src/a.spec.luau:4:7")).toBe("buys");
    expect(await ran("a.spec:2", "a.spec:9")).toBe("buys sells b");
    expect(await ran("a.spec:2", "-t", "sells")).toBe("sells");

    const shuffled = await ran("a.spec", "--randomize", "--seed", "1");
    expect(shuffled.split(" ").toSorted().join(" ")).toBe("a b buys c d e f sells");
    expect(shuffled).toMatch(/buys sells|sells buys/);
    expect(shuffled).not.toBe("buys sells a b c d e f");
    expect(await ran("a.spec", "--randomize", "--seed", "1")).toBe(shuffled);
    expect(await ran("a.spec", "--randomize", "--seed", "2")).not.toBe(shuffled);
  },
);

const listing =
  (box: ReturnType<typeof game>) =>
  async (...args: string[]) => {
    const { stdout, stderr } = await box.run("test", "--listTests", ...args);
    return stderr.includes("error[")
      ? stderr
      : stdout
          .split("\n")
          .map((path) => basename(path, ".spec.luau"))
          .join("");
  };

test("--onlyFailures runs the specs that failed, until they pass whole", async () => {
  const failing = spec('it("fails", error) it("passes", function() end)');
  const box = game({ "src/a.spec.luau": failing, "src/b.spec.luau": PASSING });
  await box.run("test");
  await box.run("test", "-t", "passes");
  expect(await listing(box)("--onlyFailures")).toBe("a");
  box.write({ "src/a.spec.luau": PASSING });
  expect((await box.run("test", "-f")).stdout).toContain("1 passed (1)");
  expect(await box.run("test", "-f")).toMatchObject({
    code: 0,
    stdout: expect.not.stringContaining("1 passed"),
  });
});

test("--changed runs the specs that a change may reach", async () => {
  const box = game({
    "README.md": "",
    "src/Base.luau": "return 1",
    "src/Price.luau": 'return require("./Base")',
    "src/items/Axe.luau": "return 1",
    "src/Rates.json": {},
    "src/a.spec.luau": "require(script.Parent.Price)",
    "src/b.spec.luau": "require(script.Parent.Rates) local _ = frame:GetChildren()",
    "src/c.spec.luau": "loadAll(script.Parent.items)",
    "src/d.spec.luau": "harness.startServer()",
  });
  const listed = listing(box);
  const git = (...args: string[]) =>
    execute("git", ["-c", "user.name=a", "-c", "user.email=a@b", ...args], box.root);
  expect(await listed("--changed")).toContain("git cannot say what has changed");
  for (const args of [["init"], ["add", "."], ["commit", "-m", "first"], ["tag", "first"]])
    await git(...args);

  box.write({ "README.md": "Words" });
  expect(await box.run("test", "--changed")).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("No change since HEAD reaches a spec"),
  });
  box.write({ "src/Base.luau": "return 2" });
  expect(await listed("--changed")).toBe("ad");
  await git("commit", "-am", "second");
  box.write({ "src/items/Bow.luau": "return 1" });
  expect(await listed("--changed")).toBe("cd");
  expect(await listed("--changed", "first")).toBe("acd");
  rmSync(box.path("src/items/Bow.luau"));
  rmSync(box.path("src/Rates.json"));
  expect(await listed("--changed")).toBe("bd");
  box.write({ "linked/Helper.luau": "" });
  expect(await listed("--changed")).toBe("abcd");
  rmSync(box.path("linked"), { recursive: true });
  box.write({ "src/Map.model.json": { className: "Model" } });
  expect(await listed("--changed")).toBe("abcd");
});
