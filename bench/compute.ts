// Plain Luau, and arithmetic on datatypes, on the native VM, against Lune.
// Each workload prints its result, then its own time.
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { type Comparison, median, type Program, runOnce, studless } from "./support/measure";
import { cargoPeer } from "./support/peers";

const cwd = join(__dirname, "workloads");

async function report(program: Program): Promise<{ result: string; ms: number }> {
  const [result = "", seconds] = (await runOnce(program)).stdout.trim().split("\n");
  return { result, ms: Number(seconds) * 1000 };
}

export async function* compare(): AsyncGenerator<Comparison> {
  const lune = cargoPeer("lune", "0.11.1");
  for (const file of readdirSync(cwd).filter((name) => name.endsWith(".luau"))) {
    const turns = [];
    while (turns.length < 7) {
      turns.push({
        ours: await report({ command: studless("run", file, "--vm", "native"), cwd }),
        peer: await report({ command: [lune, "run", file], cwd }),
      });
    }
    if (turns.some(({ ours, peer }) => ours.result !== peer.result)) {
      throw new Error(`${file} gives another result on Lune`);
    }
    const isDatatype = /^[A-Z]/.test(file);
    yield {
      what: `${isDatatype ? "A million rounds of" : "Plain Luau:"} ${basename(file, ".luau")}`,
      ours: median(turns.map(({ ours }) => ours.ms)),
      peer: median(turns.map(({ peer }) => peer.ms)),
      peerName: "Lune",
      unit: "ms",
      goal: isDatatype ? 0.5 : 1.15,
    };
  }
}
