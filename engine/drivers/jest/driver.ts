// The jobs of a Jest project: reading its configuration, its spec files, and its global hooks.
import { handleOf } from "../../side/tree/handle";
import { fullNameOf } from "../../side/tree/node";
import { nodeById, nodeFor } from "../../side/tree/place";
import { requireNode } from "../../side/scripts/require";
import { fail } from "../../kernel/errors";
import { emitEvent } from "../../kernel/events";
import { describeError } from "../../kernel/output";
import { spawnThread } from "../../kernel/threads";
import { pack } from "../../kernel/varargs";
import {
  disownSpec,
  endCase,
  type Framework,
  prepareSpecFiles,
  reportFocus,
  runSpecFile,
  selectTests,
  shuffleBlocks,
  type SpecJob,
  startCase,
} from "../spec-file";
import { failFile, forgetReported } from "../stray-failures";
import { renewLimits } from "../supervise";
import { type ConfigAddress, optionsAt, portable } from "./config";
import { installHost } from "./host";
import { libraryModule, type Options } from "./library";

interface JestJob extends SpecJob {
  library: number;
  task: "spec" | "config" | "hook" | "reporter" | "runner";
  /** Whether TestEZ has been tried, so that a function which the spec returns is for Jest. */
  isLastTry?: boolean;
  config?: ConfigAddress;
  /** Options from the command line, which win over the configuration's. */
  overrides: Options;
  /** A global hook or a custom reporter. */
  module: number;
  /** For a custom reporter. */
  report: { options: object; results: { testResults: { testFilePath: string }[] } };
}

function optionsOf(job: JestJob, fromRunner?: Options): Options {
  const home = job.config && nodeById(job.config.module).parent;
  return {
    rootDir: home && handleOf(home),
    ...(job.config && optionsAt(job.library, job.config)),
    ...fromRunner,
    ...job.overrides,
  };
}

function runSpec(job: JestJob, fromRunner: Options): void {
  const spec = handleOf(nodeFor(job.spec!));
  libraryModule(job.library, "runner/file").runFile(spec, optionsOf(job, fromRunner), {
    onTestStart: startCase,
    onTestEnd: ({ status, failures }) => endCase(status, failures),
    onFocus: reportFocus,
    onSpecFunction: (body) => (job.isLastTry ? body() : disownSpec()),
    // Jest's own timeout counts virtual time, which a loop that never yields keeps still.
    onStep: (timeout) => {
      renewLimits(math.max(job.timeout, timeout / 1000));
      // A retry must hear of the same failure again.
      forgetReported();
    },
    onFileFailure: failFile,
    select: job.isFiltered ? (tests) => selectTests(job, tests) : undefined,
    reorder: job.isShuffled ? shuffleBlocks : undefined,
  });
}

/** Waits for a value if it is a Promise, and throws if that rejects. */
function settle(job: JestJob, value: unknown): void {
  const { isThenable, awaitThenable } = libraryModule(job.library, "shared/thenable");
  if (!isThenable(value)) return;
  const [isResolved, reason] = awaitThenable(value);
  if (!isResolved) fail(describeError(reason));
}

function exported(job: JestJob): unknown {
  const value = requireNode(nodeById(job.module));
  return typeIs(value, "table") ? ((value as { default?: unknown }).default ?? value) : value;
}

function runGlobalHook(job: JestJob): void {
  const hook = exported(job);
  if (!typeIs(hook, "function")) fail(`${fullNameOf(nodeById(job.module))} must return a function`);
  settle(job, hook(optionsOf(job)));
}

function runReporter(job: JestJob): void {
  const { options, results } = job.report;
  const kind = exported(job) as { new: Callback };
  if (!typeIs(kind, "table") || !typeIs(kind.new, "function")) {
    fail(`${fullNameOf(nodeById(job.module))} must return a class with a \`new\` function`);
  }
  const reporter = kind.new(optionsOf(job), options, {}) as Record<string, Callback | undefined>;
  settle(job, reporter.onRunStart?.(reporter, results, {}));
  for (const file of results.testResults) {
    settle(job, reporter.onTestResult?.(reporter, { path: file.testFilePath }, file, results));
  }
  settle(job, reporter.onRunComplete?.(reporter, {}, results));
  const problem = reporter.getLastError?.(reporter) as unknown;
  if (problem !== undefined) fail(describeError(problem));
}

const TASKS: Record<JestJob["task"], (job: JestJob, fromRunner: Options) => void> = {
  spec: runSpec,
  config: (job: JestJob): void =>
    emitEvent({ kind: "config", options: portable(optionsAt(job.library, job.config!)) }),
  hook: runGlobalHook,
  reporter: runReporter,
  runner: (): void => {},
};

const JEST: Framework = {
  countsEveryError: true,
  disguise: (name, handOver) => {
    const runCLI = (root: unknown, options: unknown, projects: unknown) => {
      // As in Jest Roblox, the runner's frames are in no test's stack.
      spawnThread(handOver, pack(projects ?? root, options));
      for (;;) coroutine.yield();
    };
    return name === "jest" ? { runCLI, args: {} } : undefined;
  },
};

export function prepare(job: JestJob): void {
  prepareSpecFiles(job, () => {
    installHost(job.library);
    libraryModule(job.library, "runner/load-config");
    libraryModule(job.library, "runner/file");
  });
}

export function drive(job: JestJob): void {
  runSpecFile(job, JEST, (fromRunner) => TASKS[job.task](job, fromRunner));
}
