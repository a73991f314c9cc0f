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

test.runIf(VMS.includes("native"))(
  "a saved character wears its hat and holds its tool",
  async () => {
    const item = (className: string, name: string, children = "", properties = "") =>
      `<Item class="${className}"><Properties><string name="Name">${name}</string>${properties}</Properties>${children}</Item>`;
    const anchored = '<bool name="Anchored">true</bool>';
    const socket = item("Attachment", "HatAttachment");
    const guard = [
      item("Humanoid", "Humanoid"),
      item("Part", "Head", socket, anchored),
      item("Part", "Right Arm", "", anchored),
      item("Accessory", "Hat", item("Part", "Handle", socket)),
      item("Tool", "Axe", item("Part", "Handle")),
      item("BallSocketConstraint", "Hip", "", '<float name="MaxFrictionTorqueXml">55</float>'),
    ];
    const tree = {
      $className: "DataModel",
      Workspace: { Guard: { $path: "guard.rbxmx" }, Main: { $path: "main.server.luau" } },
    };
    const project = sandbox({
      "default.project.json": { name: "game", tree },
      "guard.rbxmx": `<roblox version="4">${item("Model", "Guard", guard.join(""))}</roblox>`,
      "main.server.luau": `task.wait(0.5)
      local guard = workspace.Guard
      print(guard.Hat.Handle.AssemblyRootPart, guard.Axe.Handle.AssemblyRootPart, guard.Hip.MaxFrictionTorque)`,
    });
    const { stdout } = await project.run("play", "--seconds", "1");
    expect(stdout).toContain("Head Right Arm 55");
  },
);
