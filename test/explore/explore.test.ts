import { describe, expect, test } from "vitest";
import { VMS } from "../support/sandbox";
import { FEW_RUNS, planted } from "./support";

const SERVER = "Game.server.luau";

describe("studless explore", { timeout: 300_000 }, () => {
  test("a replay, a trace and a written spec show the finding until it is mended", async () => {
    const game = planted("early-leave");
    const found = await game.explore(
      "--seed",
      "1",
      "--runs",
      "32",
      "--write-specs",
      "specs",
      "--trace",
      "traces",
    );
    const [{ id, message, steps, replay, spec, trace }] = found.findings;
    expect(found).toMatchObject({ code: 1, success: false, seed: 1, runs: 32 });
    expect(found.stderr).toContain("An honest player can meet it:\n  1. ");
    expect(game.read(trace)).toContain("data-studless-trace");
    expect((await game.explore("--replay", replay)).findings).toMatchObject([
      { id, message, steps },
    ]);

    const failing = await game.run("test", spec);
    expect(failing.code).toBe(1);
    expect(failing.stdout + failing.stderr).toContain(message);
    game.mend();
    expect(await game.run("test", spec)).toMatchObject({ code: 0 });
  });

  test("one seed gives one result, on any number of cores", async () => {
    const game = planted("early-leave");
    const flags = ["--seed", "7", "--runs", "24"];
    const { findings } = await game.explore(...flags, "-w", "1");
    expect(findings).toHaveLength(1);
    expect((await game.explore(...flags, "-w", "3")).findings).toEqual(findings);
  });

  test.for(VMS)(
    "an accepted finding passes, though lines move, and a new one fails (%s)",
    async (vm) => {
      const known =
        "game.Players.PlayerAdded:Connect(function(player) error(`No room for {player}`) end)\n";
      const game = planted("kept-threads", { [SERVER]: known });
      const flags = ["--seed", "1", "--runs", "2", "--vm", vm];
      const { findings } = await game.explore(...flags);
      expect(findings).toMatchObject([
        { file: SERVER, line: 1, steps: ["Ann joins the first server"] },
      ]);

      game.write({
        "studless.toml": `accept-findings = ["${findings[0].id}"]`,
        [SERVER]: `-- Moved down.\n${known}`,
      });
      expect(await game.explore(...flags)).toMatchObject({ code: 0, accepted: [{ line: 2 }] });
      game.write({ [SERVER]: `${known}error("\\27]0;title\\7")` });
      const later = await game.explore(...flags);
      expect(later).toMatchObject({ code: 1, findings: [{ line: 2, steps: [] }] });
      expect(later.stderr).toContain("\\x1b]0;title\\x07");
    },
  );

  test("what is bounded, weak, cleared later or made with nobody there is no leak", async () => {
    const game = planted("kept-threads", {
      [SERVER]: `local recent, weak, parked = {}, setmetatable({}, { __mode = "k" }), {}
        game.Players.PlayerAdded:Connect(function(player)
          weak[player], parked[player] = true, true
          table.insert(recent, 1, player)
          recent[9] = nil
          task.delay(300, function() parked[player] = nil end)
          player:WaitForChild("Backpack")
          player.CharacterAdded:Wait()
        end)
        while task.wait(5) do task.spawn(function() while task.wait(1000) do end end) end`,
    });
    expect(await game.explore(...FEW_RUNS)).toMatchObject({ findings: [] });
  });

  test("a spec explores with steps and checks of its own", async () => {
    const game = planted("kept-threads", {
      [SERVER]: "workspace:SetAttribute('Rings', 0)",
      "specs/bell.spec.luau": `local harness = require("@studless/harness")
        local Jest = require("@studless/jest")
        local steps = { ["rings the bell"] = function(client)
          local world = client.server.game.Workspace
          world:SetAttribute("Rings", world:GetAttribute("Rings") + 1)
        end }
        Jest.test("shrinks", function()
          local _, thrown = pcall(harness.explore, { seed = 1, steps = steps, always = function()
            Jest.expect(harness.servers()[1].game.Workspace:GetAttribute("Rings")).toBeLessThan(3)
          end })
          Jest.expect(thrown).toContain("1. Ann joins the first server\\n  2. Ann rings the bell 3 times")
        end, 200000)
        Jest.test("passes", function() harness.explore({ runs = 2, steps = steps }) end, 200000)
        Jest.test("refuses", function()
          Jest.expect(function() harness.explore({ allways = print }) end).toThrow('no option "allways"')
        end)`,
    });
    const { code, stdout, stderr } = await game.run("test");
    expect(stdout + stderr).toContain("3 passed");
    expect(code).toBe(0);
  });

  test.for([
    ["--check", "return 5", /error\[bad-checks\].*given\.luau.*must return a table/s],
    ["--check", "return { allways = print }", /no option "allways"/],
    ["--replay", "{", /error\[bad-replay\].*given\.luau/],
    ["--replay", '{ "version": 2 }', /error\[newer-replay\]/],
    [
      "--replay",
      '{ "seed": 1, "plan": { "steps": [{ "action": "join" }] } }',
      /Step 1 has no `who`/,
    ],
  ] as const)("refuses %s of %s", async ([flag, text, refusal]) => {
    const game = planted("wrong-type", { "given.luau": text });
    const { code, stderr } = await game.run("explore", flag, "given.luau");
    expect(stderr).toMatch(refusal);
    expect(code).toBe(1);
  });
});
