import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { sandbox, VMS } from "../support/sandbox";
import { game, PASSING } from "../support/specs";

describe.each(VMS)("studless run on the %s VM", (vm) => {
  const runAlone = (source: string, more = {}, ...flags: string[]) =>
    sandbox({ "main.luau": source, ...more }).run("run", "main.luau", "--vm", vm, ...flags);

  test("runs until nothing is left to do", async () => {
    const outcome = await runAlone(
      'task.delay(3600, print, "late") print("early") warn("careful")',
    );
    expect(outcome).toEqual({ code: 0, stdout: "early\nlate\n", stderr: "careful\n" });
  });

  test("gives the script its arguments", async () => {
    const args = ["two words", "--", "--level", 'é"]]'];
    const { stdout } = await runAlone(
      'print(select("#", ...), table.concat({ ... }, "|"))',
      {},
      ...args,
    );
    expect(stdout).toBe('3 two words|--level|é"]]\n');
  });

  test("prints and errors show what a table holds", async () => {
    const { stdout, stderr } = await runAlone(`
      local bag = { "axe", gold = 10, [true] = {}, owner = setmetatable({}, { __tostring = function() return "Ann" end }) }
      bag.self = bag
      game:GetService("LogService").MessageOut:Once(function(text) warn(text:match("^bag table: 0x")) end)
      print("bag", bag)
      print(table.create(5000, 0))
      task.wait()
      error({ code = "a\\nb" })`);
    expect(stdout).toContain(`bag {
  [1] = "axe",
  [true] = {},
  ["gold"] = 10,
  ["owner"] = Ann,
  ["self"] = *** cycle table reference detected ***
}
`);
    expect(stdout).toContain("[1000] = 0,\n  ... and 4000 more\n}");
    expect(stderr).toMatch(/^bag table: 0x\n\{\n {2}\["code"] = "a\\nb"\n}/);
  });

  test("an endless tween does not keep it running", async () => {
    const outcome = await runAlone(`
      local value = Instance.new("NumberValue", workspace)
      value.Changed:Connect(function() end)
      local info = TweenInfo.new(1, Enum.EasingStyle.Linear, Enum.EasingDirection.In, -1)
      game:GetService("TweenService"):Create(value, info, { Value = 8 }):Play()
      task.wait(7200.5)
      print(value.Value)`);
    expect(outcome).toEqual({ code: 0, stdout: "4\n", stderr: "" });
  });

  test("runs in the project's DataModel", async () => {
    const { run } = game({
      "src/Answer.luau": "return 42",
      "src/Main.server.luau": "print(script:GetFullName(), require(script.Parent.Answer))",
    });
    const { stdout } = await run("run", "src/Main.server.luau", "--vm", vm);
    expect(stdout).toBe("ReplicatedStorage.Main 42\n");
  });

  test("requires the files beside a script that no project maps", async () => {
    const files = {
      "lib/init.luau": "return require('@self/inner')",
      "lib/inner.luau": "return 7",
    };
    expect((await runAlone("print(require('./lib'))", files)).stdout).toBe("7\n");
  });

  test("an uncaught error in any thread makes the exit code 1", async () => {
    const { code, stdout, stderr } = await runAlone(
      'task.spawn(function()\nerror("oops") end) print("on")',
    );
    expect([code, stdout]).toEqual([1, "on\n"]);
    expect(stderr).toContain("oops\n ❯ main.luau:2");
  });

  test("ExitAsync sets the exit code and ends the run", async () => {
    const source = 'task.delay(1, print, "late") game:GetService("ProcessService"):ExitAsync(3)';
    expect(await runAlone(source)).toMatchObject({ code: 3, stdout: "" });
  });

  test("a script that is stuck says where", async () => {
    const waiting = await runAlone("\ncoroutine.yield()");
    expect(waiting).toMatchObject({ code: 1, stderr: expect.stringContaining("main.luau:2") });
    const spinning = await runAlone("\nwhile true do end", {}, "--timeout", "1");
    expect(spinning).toMatchObject({ code: 1, stderr: expect.stringContaining("main.luau:2") });
  });

  test("a script of several megabytes loads", async () => {
    const { stdout } = await runAlone(`print(#"${"x".repeat(6e6)}")`);
    expect(stdout).toBe("6000000\n");
  });
});

test("a missing script is named", async () => {
  const { code, stderr } = await sandbox().run("run", "nope.luau");
  expect(code).toBe(1);
  expect(stderr).toContain("error[no-such-script]: nope.luau: There is no such file");
});

test("a file that is reached by two paths is one module", async () => {
  const box = game({
    ".luaurc": { aliases: { code: "./SOURCES" } },
    "src/State.luau": "return {}",
    "main.luau": 'print(require("@code/State") == require(game.ReplicatedStorage.State))',
  });
  symlinkSync(box.path("src"), box.path("SOURCES"), "junction");
  expect((await box.run("run", "main.luau")).stdout).toBe("true\n");
});

test("a spec that the place reaches through a link is not taken for one that is left out", async () => {
  const box = game({ "src/Shop.luau": "", "far/a.spec.luau": PASSING });
  symlinkSync(box.path("far"), box.path("src/near"), "junction");
  expect((await box.run("test")).code).toBe(0);
});
