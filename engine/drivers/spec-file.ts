// What running a spec file means, whatever its framework. `types/spec-events.d.ts` has the events.

import type { PlaceRecord } from "../../types/place";
import type { CaseStatus } from "../../types/spec-events";
import { enterTest, leaveTest } from "../harness/allowed-errors";
import { fetchData } from "../host";
import { OWN_WORLD } from "../kernel/owners";
import { noteStep } from "../kernel/timeline";
import { ownWorld } from "../side/tree/role";
import { nodeById } from "../side/tree/place";
import { requireFrom } from "../side/scripts/require";
import { sideGlobals } from "../side/scripts/environment";
import { loadScript } from "../side/scripts/load";
import { hasExited } from "../kernel/exit";
import { spawnThread } from "../kernel/threads";

import { fail } from "../kernel/errors";
import { emitEvent } from "../kernel/events";

import { stackOf, withStack } from "../kernel/stack";
import { pack } from "../kernel/varargs";
import "./warm-up";
import { type Disguise, type RunnerOptions, type RunnerScript, runWithin } from "./runner-script";
import { offerStandIns } from "./stand-ins";
import { failFile, finishPendingWork, forgetReported, watchForStrays } from "./stray-failures";
import { testing } from "../kernel/testing";
import { renewLimits, runUntil } from "./supervise";

const SECONDS_TO_LOAD_FRAMEWORK = 60;

export interface SpecJob {
  /** Absent in a job that is about something else, such as a config or the runner script. */
  spec?: PlaceRecord;
  runner?: RunnerScript;
  /** For `_G`, before anything runs. */
  globals?: Record<string, unknown>;
  /** Parts of the text of errors that fail no test. */
  allowedErrors: string[];
  /** What `RunService:IsStudio` says. */
  isStudio: boolean;
  /** Scripts to run first. */
  setup: number[];
  /** Real seconds that loading the file, or one test, may take. */
  timeout: number;
  /** Whether `-t` or a line was given. The tool then says which tests are meant. */
  isFiltered: boolean;
  isShuffled: boolean;
}

/** Loads the framework. An error in it shows when a file runs. */
export function prepareSpecFiles(job: SpecJob, loadFramework: () => void): void {
  testing.isOn = true;
  // A short limit for tests must not end this, which is slow on wasm.
  renewLimits(math.max(job.timeout, SECONDS_TO_LOAD_FRAMEWORK));
  spawnThread(pcall, pack(loadFramework));
}

export interface DeclaredTest {
  titles: string[];
  /** Where the spec declares it, and each block around it. */
  lines: number[];
}

/** Asks the tool which of a spec's tests the command line means. */
export function selectTests({ spec }: SpecJob, tests: DeclaredTest[]): boolean[] {
  const rows = tests.map(
    ({ titles, lines }) => `\n${lines.join(",")} ${titles.join(" ").gsub("\n", " ")[0]}`,
  );
  return fetchData(`selected/${spec!.id}${rows.join("")}`);
}

/** Shuffles the tests and blocks of each block. Hooks, which TestEZ keeps among them, stay in order. */
export function shuffleBlocks<Child extends { children?: Child[] }>(
  { children = [] }: Child,
  mayMove: (child: Child) => boolean = () => true,
): void {
  const moved = children.filter(mayMove);
  new Random().Shuffle(moved);
  children.forEach((child, index) => {
    if (mayMove(child)) children[index] = moved.pop()!;
  });
  for (const child of children) shuffleBlocks(child, mayMove);
}

export function startCase(titles: string[]): void {
  emitEvent({ kind: "case-started", titles });
  enterTest();
  forgetReported();
}

export function endCase(status: CaseStatus, failures: string[]): void {
  leaveTest();
  if (status === "failed") noteStep(OWN_WORLD.name, "The test ends");
  emitEvent({ kind: "case-ended", status, failures });
}

export function reportFocus(titles: string[]): void {
  emitEvent({ kind: "focused", titles });
}

let isDisowned = false;

/** Tells the tool to try the other framework, and to forget this job. */
export function disownSpec(): void {
  isDisowned = true;
  emitEvent({ kind: "other-framework" });
}

export interface Framework {
  disguise?: Disguise;
  /** Whether any uncaught error fails a test, or only a failed assertion. */
  countsEveryError: boolean;
}

function runSetup(id: number): void {
  const node = nodeById(id);
  const [chunk, problem] = loadScript(node, requireFrom(node));
  if (!chunk) fail(problem);
  chunk();
}

function start(
  { runner }: SpecJob,
  { disguise }: Framework,
  run: (options: RunnerOptions) => void,
): void {
  if (!runner || !disguise) return void spawnThread(run, pack({}));
  runWithin(runner, disguise, run);
}

/** Runs the runner script, the set-up scripts and then `body`, in a thread that may yield. */
export function runSpecFile(
  job: SpecJob,
  framework: Framework,
  body: (options: RunnerOptions) => void,
): void {
  renewLimits(job.timeout);
  ownWorld.isStudio = job.isStudio;
  for (const [name, value] of pairs(job.globals ?? {}))
    rawset(sideGlobals._G as object, name, value);
  let thread: thread | undefined;
  let isFinished = false;
  start(job, framework, (options) => {
    thread = coroutine.running();
    offerStandIns(["JestGlobals"]);
    if (job.spec) watchForStrays(job.allowedErrors, framework.countsEveryError);
    const [succeeded, problem] = xpcall(() => {
      job.setup.forEach(runSetup);
      body(options);
    }, withStack);
    if (!succeeded) failFile(problem as string);
    isFinished = true;
  });
  const main = thread as thread | undefined;
  if (!main) return failFile("The runner script stopped before it started its framework");

  const ending = runUntil(() => isFinished || hasExited());
  if (ending !== "done") emitEvent({ kind: "stalled", ending, stack: stackOf(main) });
  else if (!isFinished) failFile(`A script asked the process to exit\n${stackOf(main)}`);
  else if (job.spec && !isDisowned) {
    renewLimits(job.timeout);
    finishPendingWork();
  }
  emitEvent({ kind: "file-ended" });
}
