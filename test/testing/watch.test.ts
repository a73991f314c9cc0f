import { spawn } from "node:child_process";
import { readdirSync, readFileSync, renameSync, rmSync, symlinkSync, utimesSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { mayWatch } from "../../src/project/watch";
import { openWorkspace } from "../../src/project/workspace";
import { dependencyFolder } from "../../src/support/paths";
import { History, Round } from "../../src/testing/watch/history";
import { scriptIndexOf } from "../../src/world/installed";
import { World } from "../../src/world/world";
import { type Files, STUDLESS, VMS } from "../support/sandbox";
import { game, PASSING, PLACE, spec } from "../support/specs";
import { typeScriptGame } from "../support/typescript-game";

const expecting = (expression: string) =>
  spec(`it("is 1", function() expect(${expression}).to.equal(1) end)`);

const FILES = {
  "src/Price.luau": "return require(script.Parent.Base)",
  "src/Base.luau": "return 1",
  "src/Items.json": { count: 1 },
  "src/a.spec.luau": expecting("require(script.Parent.Price)"),
  "src/b.spec.luau": expecting("require(script.Parent.Price)"),
  "src/deep/c.spec.luau": expecting("require(script.Parent.Parent.Items).count"),
};

const watching = (files: Files, ...flags: string[]) => watchingIn(game(files), ...flags);

async function watchingIn(box: ReturnType<typeof game>, ...flags: string[]) {
  const child = spawn(process.execPath, [STUDLESS, "test", "--json", "-w1", ...flags], {
    cwd: box.root,
    env: { ...process.env, STUDLESS_HOME: box.home, FORCE_COLOR: "0", CI: "", GITHUB_ACTIONS: "" },
  });
  const closed = new Promise((resolve) => child.on("close", resolve));
  onTestFinished(async () => void (child.kill(), await closed));
  const text = { stdout: "", stderr: "" };
  child.stdout.on("data", (chunk) => (text.stdout += chunk));
  child.stderr.on("data", (chunk) => (text.stderr += chunk));

  let seen = 0;
  const says = (words: string) =>
    vi.waitFor(() => expect(text.stderr).toContain(words), { timeout: 90_000 });
  /** The files of the next run, with a `!` on those that failed. */
  const nextRun = async () => {
    const runs = () => text.stdout.split("\n").slice(0, -1);
    await vi.waitFor(() => expect(runs().length, text.stderr).toBeGreaterThan(seen), {
      timeout: 90_000,
    });
    return JSON.parse(runs()[seen++])
      .testResults.map(
        ({ name, status }) => basename(name).split(".")[0] + (status === "failed" ? "!" : ""),
      )
      .join(" ");
  };
  const after = (changes: Files) => (box.write(changes), nextRun());
  return { ...box, first: await nextRun(), nextRun, after, says };
}

test.each(VMS)("reruns the specs that loaded a changed module or data file, on %s", async (vm) => {
  const box = await watching(FILES, "--watch", "--vm", vm);
  expect(box.first).toBe("a b c");
  expect(await box.after({ "src/Base.luau": "return 2" })).toBe("a! b!");
  expect(await box.after({ "src/Items.json": { count: 1, more: 2 } })).toBe("c");
  await box.says("2 files fail");
  expect(await box.after({ "src/Price.luau": "return 1" })).toBe("a b");
  // Nothing loads the first any more, and the second stays as it was.
  box.write({ "src/Base.luau": "return 3", "src/Price.luau": "return 1", "src/Unused.luau": "" });
  expect(await box.after({ "src/d.spec.luau": PASSING })).toBe("d");
});

test("follows files that go, come and move", async () => {
  const counting = expecting("#script.Parent.kinds:GetChildren()");
  const box = await watching(
    { ...FILES, "src/e.spec.luau": counting, "src/kinds/A.luau": "" },
    "--watch",
  );
  renameSync(box.path("src/Base.luau"), box.path("src/Moved.luau"));
  expect(await box.nextRun()).toBe("a! b!");
  expect(await box.after({ "src/Base/init.luau": "return 1" })).toBe("a b");
  expect(await box.after({ "src/kinds/B.luau": "" })).toBe("e!");
  rmSync(box.path("src/kinds/A.luau"));
  expect(await box.nextRun()).toBe("e");
  renameSync(box.path("src/a.spec.luau"), box.path("src/z.spec.luau"));
  expect(await box.nextRun()).toBe("z");
});

test("follows hooks, set-up files, snapshots and aliases", async () => {
  const files = {
    ...FILES,
    "tools/setup.luau": "",
    ".luaurc": { aliases: { lib: "one" } },
    "one/Value.luau": "return 1",
    "two/Other.luau": "",
    "src/f.spec.luau": expecting('require("@lib/Value")'),
  };
  const box = await watching(files, "--watch", "--setup", "tools/setup.luau");
  expect(await box.after({ "src/deep/init.spec.luau": spec("") })).toBe("c");
  expect(await box.after({ "src/deep/init.spec.luau": spec("beforeEach(error)") })).toBe("c!");
  expect(await box.after({ "tools/setup.luau": "_G.x = 1" })).toBe("a b c! f");
  expect(await box.after({ "src/__snapshots__/b.spec.snap.lua": "return {}" })).toBe("b");
  expect(await box.after({ "one/Value.luau": "return 2" })).toBe("f!");
  expect(await box.after({ ".luaurc": { aliases: { lib: "two" } } })).toBe("f!");
  expect(await box.after({ "two/Value.luau": "return 1" })).toBe("f");
});

test("reports a broken project and goes on", async () => {
  const box = await watching({ ...FILES, "extra/g.spec.luau": PASSING }, "--watch");
  box.write({ "default.project.json": "{ broken" });
  await box.says("The specs could not run");
  const tree = { ...PLACE.tree, ReplicatedStorage: { $path: "src", Extra: { $path: "extra" } } };
  expect(await box.after({ "default.project.json": { ...PLACE, tree } })).toBe("g");
});

test("a spec that was stopped by a limit reruns when its module is mended", async () => {
  const box = await watching(
    { ...FILES, "src/Base.luau": "while true do end" },
    "--watch",
    "--testTimeout=2000",
  );
  expect(box.first).toBe("a! b! c");
  expect(await box.after({ "src/Base.luau": "return 1" })).toBe("a b");
});

test("--watchAll reruns every spec", async () => {
  const box = await watching(FILES, "--watchAll");
  expect(await box.after({ "src/Base.luau": "return 2" })).toBe("a! b! c");
});

test.runIf(VMS.includes("native"))("reports written into the place start no run", async () => {
  const files = { ...FILES, "src/e.spec.luau": expecting("#script.Parent:GetChildren() and 1") };
  const box = await watching(files, "--watch", "--coverage", "--coverageDirectory=src/reports");
  await box.says("Waiting for changes");
  expect(await box.after({ "src/Base.luau": "return 2" })).toBe("a! b!");
});

test("follows a jest.config and its set-up files, through a spell of being broken", async () => {
  const config = "return { setupFiles = { script.Parent.prepare } }";
  const files = {
    "src/jest.config.luau": config,
    "src/prepare.luau": "_G.value = 1 return nil",
    "src/j.test.luau": `local Jest = require("@studless/jest")
      Jest.test("is 1", function() Jest.expect(_G.value).toBe(1) end)`,
  };
  const box = await watching(files, "--watch", "--reporters=junit", "--reporters=default");
  expect(box.first).toBe("j");
  expect(await box.after({ "src/prepare.luau": "_G.value = 2 return nil" })).toBe("j!");
  expect(await box.after({ "src/jest.config.luau": "return (" })).toBe("jest!");
  // A round that is still under way may come upon the config in mid-save.
  const next = await box.after({ "src/jest.config.luau": config });
  expect(next === "jest!" ? await box.nextRun() : next).toBe("j!");
});

test("a snapshot that the run writes starts no run, but one that is edited does", async () => {
  const snapping = `local Jest = require("@studless/jest")
    Jest.test("snaps", function() Jest.expect("old").toMatchSnapshot() end)`;
  const box = await watching({ ...FILES, "src/s.spec.luau": snapping }, "--watch");
  expect(box.first).toBe("a b c s");
  expect(await box.after({ "src/Base.luau": "return 2" })).toBe("a! b!");
  const file = "src/__snapshots__/s.spec.snap.lua";
  expect(await box.after({ [file]: box.read(file).replace('"old"', '"new"') })).toBe("s!");
});

test.runIf(VMS.includes("native"))("coverage stays whole when few specs rerun", async () => {
  const box = await watching(FILES, "--watch", "--coverage", "--coverageReporters=lcovonly");
  await box.says("Waiting for changes");
  const whole = box.read("coverage/lcov.info");
  expect(whole).toContain("DA:1,2");
  expect(await box.after({ "src/a.spec.luau": expecting("-require(script.Parent.Price)") })).toBe(
    "a!",
  );
  await box.says("1 file fails");
  expect(box.read("coverage/lcov.info")).toBe(whole);
});

test.skipIf(process.platform === "win32")("follows linked files and folders", async () => {
  const box = await watching({ ...FILES, "elsewhere/Base.luau": "return 2" }, "--watch");
  rmSync(box.path("src/Base.luau"));
  symlinkSync(box.path("elsewhere/Base.luau"), box.path("src/Base.luau"));
  expect(await box.nextRun()).toBe("a! b!");
  expect(await box.after({ "elsewhere/Base.luau": "return 1" })).toBe("a b");

  box.write({ ".far/d.spec.luau": PASSING });
  symlinkSync(box.path(".far"), box.path("src/near"));
  expect(await box.nextRun()).toBe("d");
  expect(await box.after({ ".far/d.spec.luau": expecting("2") })).toBe("d!");
  expect(await box.after({ ".far/e.spec.luau": PASSING })).toBe("e");
});

test("on Windows, no folder that an install renames is watched", () => {
  const folders = ["C:\\g\\Packages", "C:\\g\\Packages\\_Index", "C:\\g\\node_modules\\@rbxts\\t"];
  expect(folders.map((folder) => mayWatch(folder, "win32"))).toEqual([true, false, false]);
});

test("a worker that was prepared with an older framework is not used", async () => {
  const testez = join(dependencyFolder("@rbxts/testez"), "src");
  const files = readdirSync(testez).filter((name) => name.endsWith(".lua"));
  const copies = files.map((name) => [`src/TestEZ/${name}`, readFileSync(join(testez, name))]);
  const reporters = readdirSync(join(testez, "Reporters")).map((name) => [
    `src/TestEZ/Reporters/${name}`,
    "return {}",
  ]);
  const box = await watching(
    {
      ...Object.fromEntries([...copies, ...reporters]),
      "src/a.spec.luau": expecting("_G.mark or 1"),
    },
    "--watch",
  );
  expect(box.first).toBe("a");
  expect(await box.after({ "src/a.spec.luau": expecting("(_G.mark or 1)") })).toBe("a");
  const entry = "src/TestEZ/init.lua";
  expect(await box.after({ [entry]: `_G.mark = 2 ${box.read(entry)}` })).toBe("a!");
});

test("one compiler follows edits to TypeScript, through an error, a new file and a lost output", async () => {
  const uses = (name: string) => `import { n } from "./${name}";
    declare function it(name: string, body: () => void): void;
    export = () => it("is 1", () => assert(n === 1));`;
  const project = await typeScriptGame({}, []);
  project.write({
    "src/base.ts": "export const n: number = 1;",
    "src/other.ts": "export const n: number = 1;",
    "src/a.spec.ts": uses("base"),
    "src/b.spec.ts": uses("other"),
  });
  const box = await watchingIn(project, "--watch");
  expect(box.first).toBe("a b");
  expect(await box.after({ "src/base.ts": "export const n: number = 2;" })).toBe("a!");
  await box.says("src/a.spec.ts:3");

  // The failed compile writes neither file, so the next one must write both.
  box.write({
    "src/base.ts": "export const n: number = 1;",
    "src/other.ts": 'export const n: number = "1";',
  });
  await box.says("TS2322");
  expect(await box.after({ "src/other.ts": "export const n: number = 3;" })).toBe("a b!");
  rmSync(box.path("out/base.luau"));
  const run = await box.after({ "src/c.spec.ts": uses("base") });
  // A round that was under way may miss the output. The next must then mend that too.
  if (run === "a!") expect(await box.nextRun()).toBe("a c");
  else expect(run).toBe("c");
});

test("a change to studless.toml reaches every spec", async () => {
  const box = await watching(FILES, "--watch");
  expect(await box.after({ "studless.toml": "studio = false" })).toBe("a b c");
});

test("a file that was saved again while a spec failed is in doubt, even with the same text", async () => {
  const box = game({ "src/A.luau": "return 1" });
  const [file, history] = [box.path("src/A.luau"), new History()];
  const rerunAfter = async (duringRun: () => void) => {
    const world = new World((await openWorkspace({ cwd: box.root, forTests: true })).game);
    const node = world.files.scriptAt(file);
    const round = new Round(history, world, (_, reached) => reached);
    const chosen = round.select([{ node, file, framework: "jest" }], [], scriptIndexOf(world, ""));
    duringRun();
    const times = { startTime: 0, endTime: 0 };
    const failed = {
      file,
      cases: [],
      failures: [{ message: "", frames: [] }],
      output: [],
      ...times,
    };
    round.remember({ files: [failed], exitCode: 1, ...times });
    return chosen !== undefined;
  };
  expect(await rerunAfter(() => utimesSync(file, 1, 1))).toBe(true);
  expect(await rerunAfter(() => {})).toBe(true);
  expect(await rerunAfter(() => {})).toBe(false);
});
