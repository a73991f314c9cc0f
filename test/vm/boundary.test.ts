import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { luauString } from "../../src/support/luau";
import { hasNativeBinary } from "../../src/support/native-binary";
import { encodeFrame, frameDecoder, FrameKind } from "../../src/vm/frames";
import { nativeVm } from "../../src/vm/native";
import { World } from "../../src/world/world";
import { sandbox, VMS } from "../support/sandbox";

test("frames survive being cut anywhere", () => {
  const text = fc.string({ unit: "grapheme" });
  const frame = fc.record({
    kind: fc.constantFrom(...Object.values(FrameKind)),
    label: text,
    body: text,
  });
  fc.assert(
    fc.property(fc.array(frame), fc.integer({ min: 1, max: 40 }), (frames, size) => {
      const bytes = Buffer.concat(frames.map(encodeFrame));
      const received = [];
      const decode = frameDecoder((each) => received.push(each));
      for (let at = 0; at < bytes.length; at += size) decode(bytes.subarray(at, at + size));
      expect(received).toEqual(frames);
    }),
    { seed: 1 },
  );
});

test.each(VMS)("any text goes into Luau and comes back the same (%s)", async (vm) => {
  const texts = [
    ...fc.sample(fc.string({ unit: "binary" }), { seed: 2, numRuns: 100 }),
    ...fc.sample(fc.string({ unit: "binary-ascii" }), { seed: 3, numRuns: 100 }),
    '"]] error("escaped") --\\',
    "\u00001",
  ];
  const source = texts.map((text) => `print(${luauString(text)})`).join("\n");
  const { stdout } = await sandbox({ "main.luau": source }).run("run", "main.luau", "--vm", vm);
  expect(stdout).toBe(`${texts.join("\n")}\n`);
});

test.runIf(hasNativeBinary())(
  "the bytecode cache is never stale, and survives damage",
  async () => {
    const script = (word: string) => `print("${word}") --${"-".repeat(2000)}`;
    const { run, write, home } = sandbox({ "main.luau": script("one") });
    expect((await run("run", "main.luau")).stdout).toBe("one\n");
    write({ "main.luau": script("two") });
    expect((await run("run", "main.luau")).stdout).toBe("two\n");

    const cache = join(home, "cache", "bytecode");
    const entries = readdirSync(cache).map((name) => join(cache, name));
    expect(entries.length).toBeGreaterThan(1);
    for (const entry of entries) writeFileSync(entry, readFileSync(entry).fill(7, 20, 40));
    expect((await run("run", "main.luau")).stdout).toBe("two\n");
  },
);

const canFindChildren = hasNativeBinary() && process.platform === "linux";

test.runIf(canFindChildren)("a worker that is killed reports a crash", async () => {
  const { path, home } = sandbox({ "main.luau": 'print("started") while true do end' });
  process.env.STUDLESS_HOME = home;
  const world = new World({
    name: "Game",
    className: "DataModel",
    properties: {},
    children: [],
    files: [],
  });
  const script = world.place.idOf(world.files.scriptAt(path("main.luau")));
  const worker = nativeVm.startWorker({ chunks: () => world });
  const child = readFileSync(`/proc/${process.pid}/task/${process.pid}/children`, "utf8").trim();
  const abort = await worker.run(world.job("script", { script, args: [], timeout: 60 }), () => {
    process.kill(Number(child), "SIGKILL");
  });
  expect(abort).toEqual({ reason: "crash", detail: "Its process ended with SIGKILL" });
});
