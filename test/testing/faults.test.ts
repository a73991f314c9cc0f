import { describe, expect, test } from "vitest";
import { VMS } from "../support/sandbox";
import { game, PASSING, spec } from "../support/specs";

describe.each(VMS)("on the %s VM", (vm) => {
  /** Runs a faulty spec, then a sound one on the same worker, and returns the first's failure. */
  async function failureOf(source: string | Buffer, more = {}, ...flags: string[]) {
    const { results } = game({
      "src/Bad.spec.luau": source,
      "src/Good.spec.luau": PASSING,
      ...more,
    });
    const { statuses, messageOf, code } = await results("--vm", vm, "-w", "1", ...flags);
    expect(statuses.passes).toBe("passed");
    expect(code).toBe(1);
    return messageOf("Bad.spec.luau");
  }

  test("a syntax error names its file and line", async () => {
    expect(await failureOf(spec("local = 1"))).toMatch(
      /Expected identifier.*\n +at src\/Bad.spec.luau:2/,
    );
  });

  test("a failing require names the line that threw and the line that asked", async () => {
    const message = await failureOf("\nrequire(script.Parent.Lib)", {
      "src/Lib.luau": '\n\nerror("no config")',
    });
    expect(message).toContain("no config\n    at src/Lib.luau:3\n    at src/Bad.spec.luau:2");
  });

  test("a broken data file fails only the spec that needs it", async () => {
    const message = await failureOf("require(script.Parent.Data)", {
      "src/Data.json": '{\n"a": }',
    });
    expect(message).toContain("src/Data.json:2");
  });

  test("a file in a legacy code page says how to save it", async () => {
    const message = await failureOf(Buffer.from("\n-- caf\xe9\n", "latin1"));
    expect(message).toMatch(/src\/Bad.spec.luau:2: .*\n\nhint: Save the file as UTF-8/);
  });

  test("a spec that returns no function says so", async () => {
    expect(await failureOf("return {}")).toContain("or returns a function for TestEZ");
  });

  test("an endless loop ends, even inside pcall", async () => {
    const loop = spec(`it("spins", function()
  while true do pcall(function() while true do end end) end
end)`);
    const message = await failureOf(loop, {}, "--testTimeout", "1500");
    expect(message).toMatch(/● spins\n\nStill running after 1.5 s.*\n +at src\/Bad.spec.luau:3/);
  });

  test("a wait that nothing can end fails at once", async () => {
    const message = await failureOf(
      spec('it("waits", function()\nworkspace:WaitForChild("X")\nend)'),
    );
    expect(message).toMatch(/This wait can never end.*\n +at src\/Bad.spec.luau:3/);
  });

  test("polling for what never comes ends", async () => {
    const poll = spec('it("polls", function()\nrepeat task.wait() until false\nend)');
    expect(await failureOf(poll)).toMatch(/Still .*\n +at src\/Bad.spec.luau:3/);
  });

  test("runaway memory ends, even inside pcall", async () => {
    const hoard = spec(`it("hoards", function() local all = {}
  while true do pcall(function() table.insert(all, buffer.create(2^24)) end) end
end)`);
    const message = await failureOf(hoard, {}, "--testTimeout", "100000");
    expect(message).toMatch(/more than 1024 MiB of memory\n +at src\/Bad.spec.luau:3/);
  });

  test.runIf(vm === "native")("garbage does not count as memory in use", async () => {
    const { run } = game({
      "src/A.spec.luau": spec(`it("churns", function() local kept = {}
        for index = 1, 120 do kept[index % 48] = buffer.create(2^24) end
      end)`),
    });
    expect(await run("test", "--vm", vm)).toMatchObject({ code: 0 });
  });

  test("endless recursion is an ordinary failure", async () => {
    const deep = spec('it("recurses", function() local function f() return 1 + f() end f() end)');
    expect(await failureOf(deep)).toContain("stack overflow");
  });

  test("an error in a spawned thread is shown under its test", async () => {
    const { run } = game({
      "src/A.spec.luau": spec(
        'it("spawns", function()\ntask.defer(function() error("lost") end)\ntask.wait()\nend)',
      ),
    });
    const { stdout } = await run("test", "--vm", vm);
    expect(stdout).toContain(
      "output | src/A.spec.luau > spawns\nError in a spawned thread: lost\n ❯ src/A.spec.luau:3",
    );
  });

  test("a flood of output is cut short", async () => {
    const { run } = game({
      "src/A.spec.luau": spec('it("shouts", function() for i = 1, 11000 do print(i) end end)'),
    });
    const { stdout } = await run("test", "--vm", vm, "--testTimeout", "100000");
    expect(stdout).toContain("\n10000\nThis file printed too much");
  });
});
