import { expect, test } from "vitest";
import { game, spec } from "../support/specs";

test("a Jest spec that is taken for TestEZ's says how to tell them apart", async () => {
  const declare = 'require(script.Parent.Helper)("adds")';
  const project = game({
    "src/Helper.luau":
      'return function(name) require("@studless/jest").test(name, function() end) end',
    "src/Quiet.luau": "return function() end",
    "src/Nothing.luau": "",
    "src/A.spec.luau": declare,
    "src/B.spec.luau": "require(script.Parent.Quiet)() return {}",
    "src/C.spec.luau": "require(script.Parent.Quiet)()",
    "src/D.spec.luau": `require(script.Parent.Nothing)\n${spec("")}`,
  });
  const { messageOf } = await project.results();
  for (const name of ["A", "B", "C"]) {
    expect(messageOf(`${name}.spec.luau`)).toContain("hint: This ran as a TestEZ spec");
  }
  expect(messageOf("D.spec.luau")).not.toContain("hint");

  project.write({ "src/jest.config.luau": "return {}" });
  expect((await project.results("A.spec")).statuses).toEqual({ adds: "passed" });
});
