// What the GUI's emulation costs a suite that never measures, clicks or draws.
import { execFileSync } from "node:child_process";
import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../src/support/paths";
import { type Comparison, type Program, runOnce, timeInTurns } from "./support/measure";
import { scratchFolder } from "./support/scratch";
import { testEzSuite } from "./support/suites";

const GUI_FOLDERS = ["engine/layout", "engine/input", "engine/text", "engine/tweens"];

function git(...args: string[]): string {
  return execFileSync("git", args, { cwd: packageRoot, encoding: "utf8" }).trim();
}

/** Builds Studless as it was before any of those folders, on today's native VM. */
async function withoutGui(): Promise<string> {
  const [first] = git("log", "--reverse", "--format=%H", "--", ...GUI_FOLDERS).split("\n");
  const folder = scratchFolder({});
  git("clone", "--quiet", "--shared", "--no-checkout", ".", folder);
  git("-C", folder, "checkout", "--quiet", `${first}^`);
  symlinkSync(join(packageRoot, "node_modules"), join(folder, "node_modules"), "junction");
  const tsx = join(packageRoot, "node_modules", "tsx", "dist", "cli.mjs");
  await runOnce({
    command: [process.execPath, tsx, "scripts/build.ts", "cli", "engine"],
    cwd: folder,
  });
  cpSync(join(packageRoot, "dist", "native"), join(folder, "dist", "native"), { recursive: true });
  return folder;
}

export async function* compare(): AsyncGenerator<Comparison> {
  const before = await withoutGui();
  for (const [files, rounds] of [
    [25, 61],
    [500, 15],
  ] as const) {
    const cwd = testEzSuite(files, 10);
    const run = (tool: string): Program => ({
      command: [process.execPath, join(tool, "bin", "studless.js"), "test", "--vm", "native"],
      env: { STUDLESS_HOME: scratchFolder({}) },
      prints: `${files * 10} passed`,
      cwd,
    });
    yield {
      what: `${files} spec files that use no layout or input`,
      ...(await timeInTurns(run(packageRoot), run(before), rounds)),
      peerName: "before GUI support",
      unit: "ms",
      // Identical programs differ by a few percent.
      goal: 1.05,
    };
  }
}
