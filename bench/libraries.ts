// Each module of `libraries/` lists comparisons, which run in one script on the native VM.
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { libraryNames } from "../scripts/build/libraries";
import { luauString } from "../src/support/luau";
import { packageRoot } from "../src/support/paths";
import { type Comparison, runOnce, studless } from "./support/measure";
import { scratchFolder } from "./support/scratch";

const at = (...path: string[]): { $path: string } => ({ $path: join(packageRoot, ...path) });

function project(): string {
  const ours = libraryNames().map((name) => [
    name,
    { $className: "Folder", out: at("libs", name, "out") },
  ]);
  const storage = {
    comparisons: at("bench", "libraries"),
    inTurns: at("bench", "support", "in-turns.luau"),
    Promise: at("node_modules", "roblox-ts", "include", "Promise.lua"),
    RuntimeLib: at("node_modules", "roblox-ts", "include", "RuntimeLib.lua"),
    node_modules: {
      $className: "Folder",
      "@rbxts": at("node_modules", "@rbxts"),
      "@rbxts-js": at("node_modules", "@rbxts-js"),
      "@studless": { $className: "Folder", ...Object.fromEntries(ours) },
    },
  };
  return JSON.stringify({
    name: "bench",
    tree: { $className: "DataModel", ReplicatedStorage: storage },
  });
}

export async function* compare(only?: string): AsyncGenerator<Comparison> {
  const all = readdirSync(join(__dirname, "libraries")).map((file) => basename(file, ".luau"));
  for (const name of only ? [only] : all) {
    const cwd = scratchFolder({
      "default.project.json": project(),
      "main.luau": `local storage = game.ReplicatedStorage
        require(storage.inTurns)(require(storage.comparisons[${luauString(name)}]))`,
    });
    const { stdout } = await runOnce({
      // A module never yields, and on a busy machine outlasts the default limit.
      command: studless("run", "main.luau", "--vm", "native", "--timeout", "600"),
      cwd,
    });
    for (const line of stdout.trim().split("\n")) yield JSON.parse(line) as Comparison;
  }
}
