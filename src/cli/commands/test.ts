import type { TestOptions } from "../../testing/session";
import type { RunSettings } from "../../testing/settings";
import { withHeadStart } from "../../vm/head-start";
import { selectVm } from "../../vm/select";
import type { Vm } from "../../vm/vm";
import { defineCommand, type Flag, type FlagValues, positiveInteger } from "../command";
import { COVERAGE_FLAGS, coverageOptionsOf } from "../coverage-flags";
import { usageError } from "../errors";
import { namePattern } from "../name-pattern";
import { printNote, printWarning } from "../print";
import { printSeed, SEED_FLAG, seedOf } from "../seed-flag";
import type { TestRequest } from "../test-flow";
import { printTrace, TRACE_FLAG } from "../trace-flag";
import { WORLD_FLAGS } from "../world-flags";

const FLAGS = {
  ...WORLD_FLAGS,
  ...SEED_FLAG,
  ...TRACE_FLAG,
  testNamePattern: { short: "t", value: "REGEX", help: "Run only tests whose full name matches" },
  changed: {
    value: "[REF]",
    bare: "HEAD",
    help: "Run only the specs that changes in git may reach (since HEAD)",
  },
  onlyFailures: { short: "f", help: "Run only the specs that failed when they last ran" },
  randomize: { help: "Run each file's tests in an order that the seed picks" },
  setup: { value: "FILE", repeatable: true, help: "A script to run before each spec file" },
  shard: { value: "N/M", help: "Run the Nth of M equal parts of the specs" },
  bail: { short: "b", value: "[N]", bare: "1", help: "Stop after N failed tests (1)" },
  updateSnapshot: { short: "u", help: "Rewrite snapshots that differ, and remove obsolete ones" },
  ci: { help: "Fail on a new snapshot instead of writing it (the default if CI is set)" },
  allowOnly: { help: "Let `only` and FOCUS pass in CI" },
  passWithNoTests: { help: "Exit with 0 when there is no test to run" },
  listTests: { help: "Print the specs' paths, and run nothing" },
  json: { help: "Print Jest's result object, and the usual report on stderr" },
  reporters: {
    value: "NAME",
    repeatable: true,
    help: "default, summary, json, junit or github-actions",
  },
  outputFile: { value: "FILE", help: "Where the JSON or JUnit report goes" },
  verbose: { help: "List every test" },
  silent: { help: "Hide what specs print" },
  maxWorkers: { short: "w", value: "N|N%", help: "How many VMs may run at once (one a core)" },
  runInBand: { short: "i", help: "The same as --maxWorkers 1" },
  testTimeout: { value: "MS", help: "How long one test may take" },
  watch: { help: "Rerun the specs that each change reaches" },
  watchAll: { help: "Rerun all specs on each change" },
  ...COVERAGE_FLAGS,
} as const satisfies Record<string, Flag>;

/** All of a run's workers must boot alike, or one seed would not give one heap. */
function forSpecs({ kind, startWorker }: Vm): Vm {
  return {
    kind,
    startWorker: (options) => startWorker({ ...options, preload: "drivers/spec-file" }),
  };
}

function shard(text: string | undefined): TestOptions["shard"] {
  if (text === undefined) return undefined;
  const [index = 0, count = 0] = /^\d+\/\d+$/.test(text) ? text.split("/").map(Number) : [];
  if (index >= 1 && index <= count) return { index, count };
  throw usageError(
    "bad-flag-value",
    "--shard",
    text,
    "a part and the number of parts, such as 2/3",
  );
}

function settings(flags: FlagValues<typeof FLAGS>): RunSettings {
  const { json, outputFile, verbose, silent, passWithNoTests, updateSnapshot } = flags;
  const workers = flags.runInBand ? "1" : flags.maxWorkers;
  return {
    ...{ json, outputFile, verbose, silent, passWithNoTests, updateSnapshot },
    allowOnly: flags.allowOnly,
    ci: flags.ci || undefined,
    bail: flags.bail === "0" ? Infinity : positiveInteger("bail", flags.bail),
    maxWorkers: /^\d+%$/.test(workers ?? "") ? workers : positiveInteger("maxWorkers", workers),
    testTimeout: positiveInteger("testTimeout", flags.testTimeout),
    reporters: flags.reporters?.flatMap((names) => names.split(",")).map((name) => [name, {}]),
  };
}

export const command = defineCommand({
  operands: "[FILTER...]",
  arity: [0, Infinity],
  flags: FLAGS,
  examples: [
    "studless test",
    "studless test inventory -t 'stacks items'",
    "studless test src/Shop.spec.luau:42",
    "studless test --changed origin/main",
    "studless test --shard 1/4 --reporters default --reporters junit",
  ],
  async run(filters, flags) {
    const options: TestRequest = {
      filters,
      seed: seedOf(flags.seed),
      traceFolder: flags.trace,
      onFailed(seed, traces) {
        traces.forEach(printTrace);
        printSeed(seed);
      },
      namePattern: namePattern(flags.testNamePattern),
      changedSince: flags.changed,
      onlyFailures: flags.onlyFailures,
      randomize: flags.randomize,
      setupFiles: flags.setup,
      shard: shard(flags.shard),
      listTests: flags.listTests,
      settings: settings(flags),
      coverage: coverageOptionsOf(flags),
      vm: forSpecs(await selectVm(flags.vm, printNote)),
      warn: printWarning,
    };
    const isWatching = flags.watch || flags.watchAll;
    if (!isWatching) options.vm = withHeadStart(options.vm);
    const { testOnce, testOnChanges } = await import("../test-flow");
    return (isWatching ? testOnChanges : testOnce)(options, flags);
  },
});
