// `npm run bench [NAME[:PART]...]` prints the rows of `docs/benchmarks.md`.
import { messageOf } from "../src/support/errors";
import type { Comparison } from "./support/measure";

interface Benchmark {
  compare(part?: string): AsyncIterable<Comparison>;
}

const BENCHMARKS: Record<string, () => Promise<Benchmark>> = {
  runner: () => import("./runner"),
  compute: () => import("./compute"),
  growth: () => import("./growth"),
  games: () => import("./games"),
  explore: () => import("./explore"),
  space: () => import("./space"),
  jest: () => import("./jest"),
  watch: () => import("./watch"),
  coverage: () => import("./coverage"),
  libraries: () => import("./libraries"),
  install: () => import("./install"),
  registry: () => import("./registry"),
};

function row({ what, ours, peer, peerName, unit, goal }: Comparison): string {
  const figure = (value: number): string =>
    `${value < 100 ? value.toPrecision(3) : value.toFixed(0)} ${unit}`;
  const ratio = ours / peer;
  const verdict = `${goal.toPrecision(3)}${ratio > goal ? ", missed" : ""}`;
  return `| ${what} | ${figure(ours)} | ${peerName}: ${figure(peer)} | ${ratio.toPrecision(3)} | ${verdict} |`;
}

async function main(names: string[]): Promise<void> {
  console.log("| Work | Ours | Peer | Ratio | Goal |\n| --- | --- | --- | --- | --- |");
  for (const chosen of names.length > 0 ? names : Object.keys(BENCHMARKS)) {
    const [name = "", part] = chosen.split(/:(.*)/);
    const load = BENCHMARKS[name];
    if (!load)
      throw new Error(`No benchmark \`${name}\`. There are: ${Object.keys(BENCHMARKS).join(", ")}`);
    for await (const comparison of (await load()).compare(part)) console.log(row(comparison));
  }
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(messageOf(error));
  process.exitCode = 1;
});
