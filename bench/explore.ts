// How surely and how soon the explorer finds planted bugs. `explore:all` tries ten seeds of each.
import { BUGS, gameFiles } from "../test/explore/games";
import { type Comparison, runOnce, studless } from "./support/measure";
import { scratchFolder } from "./support/scratch";

const MOST_SECONDS = 20;
const MOST_STEPS = 10;
const SAMPLE = ["negative-amount", "copied-gift", "kept-players"];

interface Outcome {
  seconds: number;
  findings: { kind: string; message: string; steps: string[] }[];
}

async function explore(cwd: string, seed: number): Promise<Outcome> {
  const command = studless("explore", "--json", "--seed", String(seed));
  const { ms, stdout } = await runOnce({ command, cwd, mayFail: true });
  return { seconds: ms / 1000, findings: (JSON.parse(stdout) as Outcome).findings };
}

export async function* compare(part?: string): AsyncGenerator<Comparison> {
  const seeds = part === undefined ? 1 : 10;
  const names = part === undefined ? SAMPLE : part === "all" ? Object.keys(BUGS) : [part];
  const worst = { misses: 0, seconds: 0, steps: 0 };
  let inTwins = 0;
  for (const name of names) {
    const bug = BUGS[name];
    if (!bug) throw new Error(`No game \`${name}\`. There are: ${Object.keys(BUGS).join(", ")}`);
    const [game, twin] = [scratchFolder(gameFiles(name)), scratchFolder(gameFiles(name, true))];
    let misses = 0;
    for (let seed = 1; seed <= seeds; seed++) {
      const { seconds, findings } = await explore(game, seed);
      const found = findings.find(
        ({ kind, message }) => kind === bug.kind && bug.message.test(message),
      );
      misses += Number(!found);
      worst.seconds = Math.max(worst.seconds, seconds);
      worst.steps = Math.max(worst.steps, found?.steps.length ?? 0);
    }
    worst.misses = Math.max(worst.misses, misses);
    inTwins += (await explore(twin, 1)).findings.length;
  }

  const games = `${names.length} games with a planted bug`;
  const limit = { peerName: "the limit", goal: 1 };
  yield {
    what: `The slowest exploration of ${games}`,
    ours: worst.seconds,
    peer: MOST_SECONDS,
    unit: "s",
    ...limit,
  };
  yield {
    what: "The longest story, once shrunk",
    ours: worst.steps,
    peer: MOST_STEPS,
    unit: "steps",
    ...limit,
  };
  yield {
    what: "The most misses of one bug",
    ours: worst.misses,
    peer: seeds,
    peerName: "tried",
    unit: "seeds",
    goal: 0.1,
  };
  yield {
    what: "Findings in their mended twins",
    ours: inTwins,
    peer: names.length,
    peerName: "twins",
    unit: "",
    goal: 0,
  };
}
