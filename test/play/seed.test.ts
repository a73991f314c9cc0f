import { expect, test } from "vitest";
import { VMS } from "../support/sandbox";
import { game, SPEC_START } from "./support";

/** It makes enough garbage for the collector to run, and then shows all that could vary. */
const SCRIPT = `
local keyed = {}
for index = 1, 6000 do
	local part = Instance.new("Folder")
	part.Name = tostring(index)
	if index % 500 == 0 then
		keyed[part], keyed[{}] = index, -index
	end
end
local order = {}
for _, index in keyed do
	table.insert(order, index)
end
local start = os.clock()
while os.clock() - start < 0.5 do end
print(table.concat(order, " "), tostring({}), math.random(), Random.new():NextNumber(), game.JobId)
print(game:GetService("HttpService"):GenerateGUID(), os.date(), tick(), os.clock())
`;

const SPEC = `${SPEC_START}Jest.test("plays", function() harness.startServer().join() end)`;

test.each(VMS)("one seed fixes a run on the %s VM, whatever the workers", async (vm) => {
  const box = game({
    "server/Main.server.luau": SCRIPT,
    "client/Main.client.luau": SCRIPT,
    ...Object.fromEntries(["a", "b", "c"].map((name) => [`server/${name}.spec.luau`, SPEC])),
  });
  const printed = async (seed: string, workers: string) => {
    const { code, stdout } = await box.run("test", "--vm", vm, "--seed", seed, "-w", workers);
    expect(code, stdout).toBe(0);
    return stdout
      .split("\n")
      .filter((line) => line.startsWith("["))
      .sort();
  };
  const [first, second, other] = await Promise.all([
    printed("5", "1"),
    printed("5", "2"),
    printed("6", "1"),
  ]);
  expect(first).toHaveLength(12);
  // The files are alike, so a worker's later jobs must print what its first did.
  expect(new Set(first).size).toBe(4);
  expect(second).toEqual(first);
  expect(other.filter((line) => first.includes(line))).toEqual([]);
});

test("without a seed the date is today's, and the printed seed repeats it", async () => {
  const box = game({ "server/Main.server.luau": "error(os.time(), 0)" });
  const play = async (...flags: string[]) =>
    JSON.parse((await box.run("play", "--json", "--players", "0", ...flags)).stdout);
  const before = Date.now() / 1000;
  const first = await play();
  expect(Number(first.errors[0].message)).toBeGreaterThan(before - 1);
  expect(Number(first.errors[0].message)).toBeLessThan(Date.now() / 1000 + 1);
  expect(await play("--seed", String(first.seed))).toEqual(first);
});

test("files are reported in one order, whichever ends first", async () => {
  const box = game({
    "server/a.spec.luau": `${SPEC_START}Jest.test("slow", function() for _ = 1, 1e8 do end end)`,
    "server/b.spec.luau": `${SPEC_START}Jest.test("quick", function() end)`,
  });
  const { stdout } = await box.run("test", "-w", "2");
  expect(stdout.match(/\w\.spec/g)).toEqual(["a.spec", "b.spec"]);
});
