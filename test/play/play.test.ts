import { expect, test } from "vitest";
import { sandbox, VMS } from "../support/sandbox";
import { game, SPEC_START } from "./support";

test("prints each line with its side, and passes a sound game", async () => {
  const box = game({
    "server/Main.server.luau": `game.Players.PlayerAdded:Connect(function(player) print("hello\\n" .. player.Name) end)
      print(pcall(workspace.Terrain.ReadVoxels, workspace.Terrain) or "caught")`,
    "client/Main.client.luau": `print(game:GetService("RunService"):IsStudio())`,
  });
  const { code, stdout } = await box.run("play", "--players", "1", "--seconds", "0.5");
  expect(stdout.split("\n")).toEqual([
    ...["[Server] caught", "[Server] hello", "[Server] Player1", "[Client Player1] false", ""],
    ...["Reached, but not emulated:", "  Terrain:ReadVoxels, once", ""],
    ...["Played 0.5 s with 1 player: no errors", ""],
  ]);
  expect(code).toBe(0);
});

test("folds errors, and reports endless waits and Scripts that do not parse", async () => {
  const box = game({
    "server/Loop.server.luau": `for _ = 1, 50 do\ntask.spawn(error, "again", 0) task.spawn(function() error(math.random()) end) end`,
    "server/Wait.server.luau": `\n\nworkspace:WaitForChild("Map")`,
    "server/Late.server.luau": `task.delay(8, Instance.new, "Folder", workspace) workspace:WaitForChild("Folder")`,
    "shared/Stored.server.luau": "local = 1",
    "client/Broken.client.luau": "\nlocal _ = game.Players.LocalPlayer.Wallet",
  });
  const { code, stdout, stderr } = await box.run("play", "--json", "--seed", "7");
  const { errors, ...rest } = JSON.parse(stdout);
  expect(rest).toEqual({ success: false, seed: 7, notEmulated: [] });
  const at = (file: string) => errors.filter((error) => error.file === file);
  expect(errors[0]).toMatchObject({ side: "Server", message: "again", count: 50 });
  expect(at("server/Loop.server.luau").map(({ count }) => count)).toEqual([1, 1, 1, 1, 46]);
  expect(at("client/Broken.client.luau")).toMatchObject([
    { side: "Client Player1", line: 2, message: expect.stringContaining("Wallet is not") },
    { side: "Client Player2", line: 2 },
  ]);
  expect(at("server/Wait.server.luau")).toMatchObject([
    { line: 3, message: 'This wait never ended: Workspace:WaitForChild("Map")' },
  ]);
  expect(at("server/Late.server.luau")).toEqual([]);
  expect(at("shared/Stored.server.luau")).toMatchObject([{ line: 1, count: 1 }]);
  expect(stderr).toContain("Repeat this run with --seed 7");
  expect(code).toBe(1);
});

test("refuses a place with nothing to play, and a project with a part missing", async () => {
  const empty = await game({}).run("play");
  expect([empty.code, empty.stderr]).toEqual([1, expect.stringContaining("error[no-scripts]")]);
  const tree = { $className: "DataModel", ServerScriptService: { $path: "sever" } };
  const broken = await sandbox({ "default.project.json": { tree } }).run("play");
  expect([broken.code, broken.stderr]).toEqual([1, expect.stringContaining("error[broken-game]")]);
  expect((await game({}).run("play", "--players", "-1")).code).toBe(2);
});

test("plays a clone that lacks an empty folder, unless a neighbour may be what was meant", async () => {
  const tree = {
    $className: "DataModel",
    ReplicatedStorage: { Shared: { $path: "src/shared" } },
    ServerScriptService: { $path: "src/server" },
  };
  const files = { "default.project.json": { tree }, "src/server/Main.server.luau": "print(1)" };
  const flags = ["--players", "0", "--seconds", "1"];
  const clone = await sandbox(files).run("play", ...flags);
  expect([clone.code, clone.stderr]).toEqual([0, expect.stringContaining("`src/shared` does not")]);
  const typo = await sandbox({ ...files, "src/shard/A.luau": "return 1" }).run("play", ...flags);
  expect([typo.code, typo.stderr]).toEqual([1, expect.stringContaining("error[broken-game]")]);
});

const PLAYS = `${SPEC_START}Jest.test("plays", function() harness.startServer().join("Ann") harness.advance(5) end)`;

async function failureOf(script: string, ...flags: string[]) {
  const box = game({ "client/Bad.client.luau": script, "server/game.spec.luau": PLAYS });
  const { code, stdout } = await box.run("test", ...flags);
  expect(code).toBe(1);
  expect(stdout).toContain("client/Bad.client.luau:1");
  return stdout;
}

test.each(VMS)("an endless loop names its side and script on the %s VM", async (vm) => {
  const stdout = await failureOf("while true do end", "--vm", vm, "--testTimeout", "5000");
  expect(stdout).toContain("[Client Ann] Still running after 5 s");
});

test("so do runaway memory, a flood of remote calls, and an uncaught error", async () => {
  const hoard = "local all = {} while true do table.insert(all, buffer.create(2 ^ 24)) end";
  expect(await failureOf(hoard)).toContain("[Client Ann] Used more than 1024 MiB");
  const flood = "local e = game.ReplicatedStorage.Event while true do pcall(e.FireServer, e) end";
  expect(await failureOf(flood)).toContain("[Client Ann] Flood of remote calls");
  expect(await failureOf(`error("oops")`)).toContain("[Client Ann] oops");
});
