// Every command and every family of the engine's operations, at a usual size and at ten times that.
import { join } from "node:path";
import { COMMANDS, type Sized } from "./growth/commands";
import { type Comparison, runOnce, studless, timeInTurns } from "./support/measure";

const cwd = join(__dirname, "growth");
const HIGHEST_RATIO = 12;

async function engineFamilies(): Promise<Sized[]> {
  const { stdout } = await runOnce({ command: studless("run", "engine.luau"), cwd });
  return stdout
    .trim()
    .split("\n")
    .sort()
    .map((line) => {
      const [what = "", size] = line.split("\t");
      const usual = Number(size);
      const at = (count: number) => ({
        command: studless("run", "engine.luau", what, String(count / usual)),
        prints: "done",
        cwd,
      });
      return { what, usual, at };
    });
}

/** `part` picks those whose name holds it. */
export async function* compare(part = ""): AsyncGenerator<Comparison> {
  for (const { what, usual, at } of [...(await engineFamilies()), ...COMMANDS]) {
    if (!what.toLowerCase().includes(part.toLowerCase())) continue;
    const times = await timeInTurns(at(10 * usual), at(usual), 1);
    const [large, small] = [10 * usual, usual].map((count) => count.toLocaleString("en"));
    yield {
      what: `${what}: ${large}`,
      ...times,
      peerName: `${small}`,
      unit: "ms",
      goal: HIGHEST_RATIO,
    };
  }
}
