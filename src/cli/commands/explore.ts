import { DEFAULT_RUNS, DEFAULT_RUNS_WITH_PHYSICS, explore } from "../../explore/explore";
import { exploreJson, exploreReport } from "../../explore/report";
import { stderr, stdout } from "../../support/output";
import { inert } from "../../support/terminal-text";
import { selectVm } from "../../vm/select";
import { withSide } from "../../world/events";
import { defineCommand, positiveInteger } from "../command";
import { prepareGame } from "../prepare";
import { printNote } from "../print";
import { printSeed, SEED_FLAG, seedOf } from "../seed-flag";
import { TRACE_FLAG } from "../trace-flag";
import { WORLD_FLAGS } from "../world-flags";

const DEFAULT_TIMEOUT_SECONDS = 5;
const MILLISECONDS_BETWEEN_LOG_LINES = 5000;

/** On a terminal it is one line that changes, and in a log a line now and then. */
function progressLine(): (text: string) => void {
  let printedAt = Date.now();
  return (text) => {
    if (stderr.isTerminal) return stderr.write(`\r\x1b[K${stderr.style.dim(text)}`);
    if (text === "" || Date.now() - printedAt < MILLISECONDS_BETWEEN_LOG_LINES) return;
    printedAt = Date.now();
    printNote(text);
  };
}

export const command = defineCommand({
  operands: "",
  arity: [0, 0],
  flags: {
    runs: {
      value: "N",
      help: `How many games bots play (${DEFAULT_RUNS}, or ${DEFAULT_RUNS_WITH_PHYSICS} with physics)`,
    },
    check: { value: "FILE", help: "A script that returns checks of the game's state" },
    replay: { value: "FILE", help: "Play a saved finding again, and search for no others" },
    "write-specs": { value: "FOLDER", help: "Write each finding there as a Jest spec" },
    ...SEED_FLAG,
    ...TRACE_FLAG,
    json: { help: "Print the result as JSON, and the usual report on stderr" },
    ...WORLD_FLAGS,
    maxWorkers: {
      short: "w",
      value: "N",
      help: "How many games run at once. By default, one for each core",
    },
    timeout: {
      value: "SECONDS",
      help: `How long one frame of the game may take (${DEFAULT_TIMEOUT_SECONDS})`,
    },
  },
  examples: [
    "studless explore",
    "studless explore --check checks.luau --runs 2000",
    "studless explore --replay .studless/findings/error-3fa9c1d2.json --trace traces",
  ],
  async run(_operands, flags) {
    const out = flags.json ? stderr : stdout;
    const onProgress = progressLine();
    const result = await explore({
      runs: positiveInteger("runs", flags.runs),
      timeout: positiveInteger("timeout", flags.timeout) ?? DEFAULT_TIMEOUT_SECONDS,
      maxWorkers: positiveInteger("maxWorkers", flags.maxWorkers),
      seed: seedOf(flags.seed),
      check: flags.check,
      replay: flags.replay,
      specFolder: flags["write-specs"],
      traceFolder: flags.trace,
      vm: await selectVm(flags.vm, printNote),
      workspace: await prepareGame(flags),
      onProgress,
      onOutput: ({ side, text }) =>
        out.write(inert(`${text.replace(/^/gm, withSide(side, ""))}\n`)),
    }).finally(() => onProgress(""));
    out.write(exploreReport(result, out.style));
    if (flags.json) stdout.write(`${JSON.stringify(exploreJson(result))}\n`);
    if (result.findings.length === 0) return 0;
    if (flags.replay === undefined) printSeed(result.seed);
    return 1;
  },
});
