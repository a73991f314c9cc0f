import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox";

const TRIES = `print(pcall(loadstring, "return 1") and "loads" or "refuses", (pcall(debug.loadmodule, script)))`;

test.each([
  [true, "loads"],
  [false, "refuses"],
])("with LoadStringEnabled %s, a server %s strings and a client never does", async (isOn, verb) => {
  const game = sandbox({
    "default.project.json": JSON.stringify({
      name: "game",
      tree: {
        $className: "DataModel",
        ServerScriptService: {
          $properties: { LoadStringEnabled: isOn },
          Main: { $path: "main.server.luau" },
        },
        ReplicatedFirst: { Main: { $path: "main.client.luau" } },
      },
    }),
    "main.server.luau": TRIES,
    "main.client.luau": TRIES,
  });
  const { stdout } = await game.run("play", "--players", "1", "--seconds", "1");
  expect(stdout).toContain(`[Server] ${verb} false`);
  expect(stdout).toMatch(/\[(?!Server).*\] refuses false/);
});
