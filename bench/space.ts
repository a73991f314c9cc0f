// Physics against the clock: a busy minute, the same on a larger map, and an hour of sleep.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../src/support/paths";
import {
  type Comparison,
  median,
  type Program,
  runOnce,
  studless,
  timeInTurns,
} from "./support/measure";
import { scratchFolder } from "./support/scratch";

const SLEEP = `local harness = require("@studless/harness")
  local server = harness.startServer()
  for _ = 1, 8 do server.join() end
  server.run(function(globals)
    for index = 1, 200 do
      globals.Instance.new("Part", globals.workspace).Position = Vector3.new(index % 20 * 5 + 20, 3, index // 20 * 5)
    end
  end)
  harness.advance(3600)
  assert(server.game.Workspace:GetNumAwakeParts() == 0)
  harness.cleanup()
  print("played")`;

/** A floor, and so many pillars round the square in which the players walk. */
function game(script: string, pillars: number): Program {
  const anchored = (Position: number[], Size: number[]): object => ({
    className: "Part",
    properties: { Anchored: true, Position, Size },
  });
  const children = Array.from({ length: pillars }, (_, at) =>
    anchored([(at % 100) * 8 - 400, 5, 120 + Math.floor(at / 100) * 8], [2, 10, 2]),
  ).concat(anchored([0, -1, 0], [2000, 2, 2000]));
  const tree = { $className: "DataModel", Workspace: { Map: { $path: "Map.model.json" } } };
  const cwd = scratchFolder({
    "default.project.json": JSON.stringify({ name: "space", tree }),
    "Map.model.json": JSON.stringify({
      className: "Model",
      children: children.map((child, at) => ({ name: `Part${at}`, ...child })),
    }),
    "play.luau": script,
  });
  return { command: studless("run", "play.luau"), cwd, prints: "played" };
}

export async function* compare(): AsyncGenerator<Comparison> {
  const busy = readFileSync(join(packageRoot, "bench", "games", "busy-minute.luau"), "utf8");
  const { ours: large, peer: small } = await timeInTurns(game(busy, 5000), game(busy, 500), 3);
  const what = "A minute with 8 walking players, 200 moved parts and 8 rays a frame";
  yield { what, ours: small, peer: 60_000, peerName: "real time", unit: "ms", goal: 0.05 };
  yield {
    what: "The same with 5,000 anchored parts",
    ours: large,
    peer: small,
    peerName: "with 500",
    unit: "ms",
    goal: 1.5,
  };

  const sleeping = game(SLEEP, 500);
  const times = [];
  while (times.length < 3) times.push((await runOnce(sleeping)).ms);
  yield {
    what: "An hour in which 8 players and 200 loose parts sleep",
    ours: median(times),
    peer: 1000,
    peerName: "a second",
    unit: "ms",
    goal: 1,
  };
}
