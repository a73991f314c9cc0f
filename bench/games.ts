// What a client costs to join a large place, and what a long trace costs to open.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { CHROMIUM, launchBrowser } from "../scripts/chromium";
import { MEMORY_LIMIT_BYTES } from "../src/vm/vm";
import { type Comparison, median, runOnce, studless } from "./support/measure";
import { scratchFolder } from "./support/scratch";
import { partsModel } from "./support/suites";

function bigPlace(): string {
  const tree = { $className: "DataModel", Workspace: { Map: { $path: "Map.model.json" } } };
  return scratchFolder({
    "default.project.json": JSON.stringify({ name: "big", tree }),
    "Map.model.json": partsModel(500, 99),
    "join.luau": `local server = require("@studless/harness").startServer()
      local function seconds(work) local start = os.clock() - time() work() return os.clock() - time() - start end
      local clients = {}
      local joining = seconds(function() for index = 1, 20 do clients[index] = server.join() end end)
      for _, client in clients do assert(#client.game.Workspace.Map:GetDescendants() == 50000) end
      print(joining * 1000 / 20, gcinfo() / 1024)`,
    "make.luau": `local start = os.clock()
      assert(#workspace.Map:GetDescendants() == 50000)
      print((os.clock() - start) * 1000)`,
  });
}

async function* joins(): AsyncGenerator<Comparison> {
  const cwd = bigPlace();
  const figures = async (script: string): Promise<number[]> =>
    (await runOnce({ command: studless("run", script), cwd })).stdout.split(" ").map(Number);
  const runs: number[][] = [];
  while (runs.length < 3)
    runs.push([...(await figures("make.luau")), ...(await figures("join.luau"))]);
  const [making = NaN, joining = NaN, memory = NaN] = [0, 1, 2].map((column) =>
    median(runs.map((run) => run[column] ?? NaN)),
  );
  yield {
    what: "A client joins a place of 50,000 instances",
    ours: joining,
    peer: making,
    peerName: "making them all",
    unit: "ms",
    goal: 0.05,
  };
  yield {
    what: "20 such clients, each having listed every instance",
    ours: memory,
    peer: MEMORY_LIMIT_BYTES / 2 ** 20,
    peerName: "the limit",
    unit: "MiB",
    goal: 1,
  };
}

/** Ten minutes of four players, whose screens change each second and who send in each frame. */
async function longTrace(): Promise<string> {
  const tree = {
    $className: "DataModel",
    ReplicatedStorage: { Aim: { $className: "RemoteEvent" } },
    ServerScriptService: { Main: { $path: "main.server.luau" } },
    StarterPlayer: { StarterPlayerScripts: { Main: { $path: "main.client.luau" } } },
    Workspace: {
      Floor: { $className: "Part", $properties: { Anchored: true, Size: [200, 1, 200] } },
    },
  };
  const cwd = scratchFolder({
    "default.project.json": JSON.stringify({ name: "long", tree }),
    "main.server.luau": `game.ReplicatedStorage.Aim.OnServerEvent:Connect(function() end)
      local parts = {}
      for index = 1, 20 do parts[index] = Instance.new("Part", workspace) parts[index].Anchored = true end
      while task.wait(0.25) do
        for index, part in parts do part.CFrame = CFrame.Angles(0, time() + index, 0) * CFrame.new(40, 5, 0) end
      end`,
    "main.client.luau": `local screen = Instance.new("ScreenGui")
      screen.ResetOnSpawn, screen.Parent = false, game.Players.LocalPlayer.PlayerGui
      local label = Instance.new("TextLabel", screen)
      label.Size = UDim2.fromOffset(300, 60)
      while task.wait() do
        label.Text = \`{time() // 1} seconds\`
        game.ReplicatedStorage.Aim:FireServer(Vector3.new(time(), 0, 1))
      end`,
  });
  const command = studless("play", "--players", "4", "--seconds", "600", "--trace", "out");
  await runOnce({ command, cwd, prints: "no errors" });
  return join(cwd, "out", readdirSync(join(cwd, "out"))[0] ?? "");
}

async function* opening(): AsyncGenerator<Comparison> {
  if (!CHROMIUM) return;
  const address = pathToFileURL(await longTrace()).href;
  const browser = await launchBrowser();
  const times = [];
  while (times.length < 3) {
    const page = await browser.newPage();
    const start = performance.now();
    await page.goto(address);
    await page.waitForSelector("body[data-ready]");
    times.push(performance.now() - start);
    await page.close();
  }
  await browser.close();
  const what = "Opening the trace of ten minutes with four players";
  yield { what, ours: median(times), peer: 2000, peerName: "two seconds", unit: "ms", goal: 1 };
}

export async function* compare(part?: string): AsyncGenerator<Comparison> {
  if (part !== "trace") yield* joins();
  if (part !== "join") yield* opening();
}
