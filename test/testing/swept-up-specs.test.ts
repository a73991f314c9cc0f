import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox";

const LOAD_ALL = "require(game.ReplicatedStorage.node_modules.Loader)(script.Parent)";

test("a package that loads a whole folder passes over its specs, in a started game too", async () => {
  const box = sandbox({
    "default.project.json": {
      name: "game",
      tree: {
        $className: "DataModel",
        ReplicatedStorage: { node_modules: { $path: "node_modules" } },
        ServerScriptService: { $path: "services" },
      },
    },
    "node_modules/Loader.luau": `return function(folder)
      for _, module in folder:GetChildren() do
        if module:IsA("ModuleScript") then require(module) end
      end
    end`,
    "services/Main.server.luau": LOAD_ALL,
    "services/Bank.luau": "workspace:SetAttribute('IsOpen', true) return {}",
    "services/Shop.spec.luau": 'require("@studless/jest").test("shop", function() end)',
    "services/Bank.spec.luau": `local Jest = require("@studless/jest")
      Jest.test("own world", function()
        ${LOAD_ALL}
        Jest.expect(workspace:GetAttribute("IsOpen")).toBe(true)
      end)
      Jest.test("server", function()
        local server = require("@studless/harness").startServer()
        Jest.expect(server.game.Workspace:GetAttribute("IsOpen")).toBe(true)
      end)`,
  });
  const { code, stdout } = await box.run("test");
  expect([code, stdout]).toEqual([0, expect.stringContaining("3 passed (3)")]);
});
