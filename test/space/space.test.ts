import { describe, expect, test } from "vitest";
import { testLuauSpecs } from "../support/luau-specs";
import { sandbox, VMS } from "../support/sandbox";

describe.runIf(VMS.includes("native"))("space", () => testLuauSpecs(__dirname, ["native"]));

function game(script: string) {
  const tree = {
    $className: "DataModel",
    ServerScriptService: { Main: { $path: "main.server.luau" } },
  };
  return sandbox({ "default.project.json": { name: "game", tree }, "main.server.luau": script });
}

test("on the wasm VM a character stands, and a loose part or a ray fails by name", async () => {
  const project = game(`Instance.new("Part", workspace).Name = "Crate"
    local character = game.Players.PlayerAdded:Wait().CharacterAdded:Wait()
    task.wait(1)
    print(character:GetPivot().Position)
    workspace:Raycast(Vector3.zero, Vector3.one)`);
  const { code, stdout, stderr } = await project.run("play", "--vm", "wasm", "--seconds", "3");
  expect(code).toBe(1);
  expect(stdout + stderr).toContain("0, 3, 0");
  expect(stdout + stderr).toContain("`Workspace.Crate.Anchored = false` needs the native VM");
  expect(stdout + stderr).toContain("`WorldRoot:Raycast` needs the native VM");
});
