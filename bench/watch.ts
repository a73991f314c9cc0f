// From saving a file to its result in watch mode.
import { spawn } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { starterFiles } from "../src/init/templates";
import { packageRoot } from "../src/support/paths";
import { jestSuite } from "./support/jest-suite";
import {
  BARE_NODE,
  type Comparison,
  environment,
  median,
  type Program,
  runOnce,
  studless,
} from "./support/measure";
import { scratchFolder } from "./support/scratch";
import { times } from "./support/suites";

const EDITS = 7;

/** A person's edits come further apart than this. */
const PAUSE_MS = 400;

/** The median time from an edit of `file` until a watching program prints its words again. */
async function timeEdits(
  { command, cwd = "", prints = "" }: Program,
  file: string,
): Promise<number> {
  const [program = "", ...args] = command;
  const child = spawn(program, args, { cwd, env: environment });
  const printed = (): Promise<void> =>
    new Promise((resolve, reject) => {
      let text = "";
      const hear = (chunk: Buffer): void => {
        if ((text += chunk.toString()).includes(prints)) resolve();
      };
      for (const stream of [child.stdout, child.stderr])
        stream.removeAllListeners("data").on("data", hear);
      child.removeAllListeners("close").on("close", () => reject(new Error(text)));
    });
  const source = readFileSync(join(cwd, file), "utf8");
  const samples: number[] = [];
  try {
    await printed();
    for (let edit = 1; edit <= EDITS; edit++) {
      await sleep(PAUSE_MS);
      const start = performance.now();
      writeFileSync(join(cwd, file), source.replace("case", `case ${edit}`));
      await printed();
      samples.push(performance.now() - start);
    }
  } finally {
    child.kill();
  }
  return median(samples);
}

async function medianOf(program: Program, runs: number): Promise<number> {
  const samples: number[] = [];
  while (samples.length < runs) samples.push((await runOnce(program)).ms);
  return median(samples);
}

/** The roblox-ts template, with 40 more modules and their specs. */
function typeScriptGame(): string {
  const module = (n: number): [string, string][] => [
    [
      `src/shared/m${n}.ts`,
      `export const name = "case";\nexport const total = (all: number[]) => all.reduce((a, b) => a + b, ${n});`,
    ],
    [
      `src/shared/m${n}.spec.ts`,
      `import { expect, test } from "@studless/jest";\nimport { name, total } from "./m${n}";\ntest(name, () => expect(total([1])).toBe(${n + 1}));`,
    ],
  ];
  const files = Object.fromEntries(times(40, module).flat());
  const cwd = scratchFolder({
    "package.json": '{ "name": "game" }',
    ...starterFiles("ts", "game"),
    ...files,
  });
  for (const scope of ["@rbxts", "@studless"])
    mkdirSync(join(cwd, "node_modules", scope), { recursive: true });
  for (const name of ["roblox-ts", "@rbxts/types", "@rbxts/compiler-types"])
    symlinkSync(
      join(packageRoot, "node_modules", name),
      join(cwd, "node_modules", name),
      "junction",
    );
  for (const path of ["jest", "harness"].flatMap((name) => [`${name}/package.json`, `${name}/out`]))
    cpSync(join(packageRoot, "libs", path), join(cwd, "node_modules", "@studless", path), {
      recursive: true,
    });
  return cwd;
}

export async function* compare(part?: string): AsyncGenerator<Comparison> {
  const watching = (cwd: string): Program => ({
    command: studless("test", "--watch"),
    cwd,
    prints: "Duration",
  });
  if (part !== "typescript") {
    yield {
      what: "A Luau edit to its result, among 80 files",
      ours: await timeEdits(watching(jestSuite(80, 5)), "src/S1.spec.luau"),
      peer: await medianOf(BARE_NODE, 15),
      peerName: "`node -e 0`",
      unit: "ms",
      goal: 1,
    };
  }
  if (part === "luau") return;

  const cwd = typeScriptGame();
  const rbxtsc = [process.execPath, join(cwd, "node_modules", "roblox-ts", "out", "CLI", "cli.js")];
  const prepare = (): void => rmSync(join(cwd, "out"), { recursive: true, force: true });
  const cold = await medianOf({ command: rbxtsc, cwd, prepare }, 1);
  const edited = "src/shared/m1.ts";
  const small = await medianOf(
    { command: studless("test", "--no-build", "m1.spec"), cwd, prints: "1 passed" },
    3,
  );
  const stock = await timeEdits(
    { command: [...rbxtsc, "-w"], cwd, prints: "Found 0 errors" },
    edited,
  );
  const edit = {
    what: "A TypeScript edit to its result",
    ours: await timeEdits(watching(cwd), edited),
    unit: "ms",
  };
  yield { ...edit, peer: cold, peerName: "a cold `rbxtsc`", goal: 1 / 4 };
  yield { ...edit, peer: stock + small, peerName: "`rbxtsc -w`, then one small run", goal: 1 };
}
