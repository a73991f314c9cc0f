import { expect, test } from "vitest";
import { game, spec } from "../support/specs";

const converting = (current: unknown) => ({
  rules: ["remove_comments", { rule: "convert_require", current, target: "roblox" }],
});

const NAMESAKES = {
  "src/Price.luau": 'return "beside"',
  "src/Shop/Price.luau": 'return "inside"',
  "src/Shop/init.luau": 'return require("./Price")',
};

const finds = (place: string) =>
  spec(`it("finds", function() expect(require("./Shop")).to.equal("${place}") end)`);

test.each([
  ["inside", ".darklua.json", converting("path")],
  ["inside", ".darklua-wally.json", { process: converting({ name: "path" }).rules }],
  ["inside", ".darklua.json5", { bundle: { require_mode: "path" } }],
  ["beside", ".darklua.json", converting({ name: "luau" })],
  ["beside", ".darklua.json", "{ broken"],
])("an init file's ./ leads %s its folder with %s as %j", async (place, name, config) => {
  const { results } = game({ ...NAMESAKES, [name]: config, "src/A.spec.luau": finds(place) });
  expect((await results()).statuses).toEqual({ finds: "passed" });
});

test("the path mode follows files and sources, and then instances", async () => {
  const { results } = game({
    "default.project.json": {
      name: "place",
      tree: {
        $className: "DataModel",
        ReplicatedStorage: { Common: { $path: "shared" }, Vendor: { $path: "vendor" } },
        ServerStorage: { $path: "server", Extra: { $path: "extra.luau" } },
      },
    },
    ".darklua.json": converting({ name: "path", sources: { "@pkg": "vendor" } }),
    "extra.luau": "return {}",
    "vendor/Signal.luau": "return {}",
    "shared/Items/init.luau": 'return require("../Prices.json")',
    "shared/Prices.json": { sword: 3 },
    "server/User.luau": 'return require("../shared/Items")',
    "server/A.spec.luau": spec(`it("follows", function()
  local storage = game.ReplicatedStorage
  expect(require("../shared/Items").sword).to.equal(3)
  expect(require("../shared/Items/init")).to.equal(require(storage.Common.Prices))
  expect(require("@pkg/Signal.luau")).to.equal(require(storage.Vendor.Signal))
  expect(require("./Extra")).to.equal(require(script.Parent.Extra))
  expect(function() require("./Absent") end).to.throw('has no child "Absent"')
  expect(script.Parent.User.Source).to.equal('return require("@game/ReplicatedStorage/Common/Items")')
end)`),
  });
  const { statuses, messageOf } = await results();
  expect(messageOf("A.spec.luau")).toBe("");
  expect(statuses).toEqual({ follows: "passed" });
});
