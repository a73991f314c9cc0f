import { expect, test } from "vitest";
import { samplesOf } from "../support/samples";
import { game } from "../support/specs";

test("the guide's Luau sample passes, and a refused click fails at the spec's line", async () => {
  const [{ code }] = samplesOf("docs/ui-testing.md", "lua");
  const hidden = code.replace("button.Parent = screen", "$&; button.Interactable = false");
  const line = code.split("\n").findIndex((text) => text.includes("harness.click")) + 1;
  const { json } = await game({ "src/a.spec.luau": code, "src/b.spec.luau": hidden }).results();
  expect(json).toMatchObject({ numPassedTests: 1, numFailedTests: 1 });
  const message = json.testResults.map((file) => file.message).join("");
  expect(message).toContain("click cannot reach");
  expect(message).toContain(`b.spec.luau:${line}`);
  expect(message).not.toContain("studless/harness/");
});
