import { availableParallelism } from "node:os";
import { stdout } from "../support/output";
import type { Coverage } from "./coverage/coverage";
import type { CoverageOptions } from "./coverage/options";
import { findSpecs, type Spec } from "./discovery";
import { Jest } from "./jest/jest";
import { type JestProject, runSettingsOf } from "./jest/projects";
import { WorkerPool } from "./pool";
import { createReporters, outputForPeople } from "./reporters/create";
import type { Reporter } from "./reporters/reporter";
import { type FileResult, fileStatus, type RunResult, succeeded, tallyCases } from "./results";
import { selectSpecs } from "./selection";
import { Session, type TestOptions } from "./session";
import { type RunSettings, withOverrides } from "./settings";
import { Snapshots, updateModeOf } from "./snapshots/snapshots";
import type { SnapshotsEvent } from "./snapshots/summary";
import { explainMistakenFramework, TestEz } from "./testez";

function workerCount(wanted: RunSettings["maxWorkers"]): number {
  const cores = availableParallelism();
  const share = /^(\d+)%$/.exec(String(wanted));
  return Math.max(
    1,
    Math.floor(share ? (cores * Number(share[1])) / 100 : Number(wanted ?? cores)),
  );
}

/** One pass over the chosen specs. */
class TestRun {
  readonly files: FileResult[] = [];
  readonly snapshots: Snapshots;
  private readonly testez: TestEz;
  private failures = 0;

  constructor(
    private readonly session: Session,
    private readonly jest: Jest,
    private readonly settings: RunSettings,
    private readonly reporters: Reporter[],
    private readonly coverage: Coverage | undefined,
  ) {
    this.testez = new TestEz(session);
    this.snapshots = new Snapshots(
      session.world,
      session.scripts,
      updateModeOf(settings),
      session.workspace.folder,
    );
  }

  record(result: FileResult): void {
    this.files.push(result);
    this.failures += tallyCases([result]).failed + Number(result.failures.length > 0);
    for (const reporter of this.reporters) reporter.onFileEnd?.(result);
  }

  /** For a hook or a config, which counts as a file only if it failed. */
  recordSupport(result: FileResult): void {
    if (fileStatus(result) === "failed") this.record(result);
    else for (const reporter of this.reporters) reporter.onOutput?.(result);
  }

  async runSpecs(specs: Spec[], projects: JestProject[]): Promise<void> {
    const setUp = await this.jest.runGlobalHooks("globalSetup", projects);
    for (const result of setUp) this.recordSupport(result);
    if (setUp.some((result) => fileStatus(result) === "failed")) return;

    // Grouped, since a worker boots anew whenever the framework changes.
    const queue = specs.toSorted(
      (a, b) => Number(a.framework === "testez") - Number(b.framework === "testez"),
    );
    const { bail = Infinity, maxWorkers } = this.settings;
    await this.session.pool.drain(queue, workerCount(maxWorkers), async (spec, run) => {
      const job = spec.framework === "jest" ? this.jest.specJob(spec) : this.testez.specJob(spec);
      const observed = this.session.round?.observing(run, spec) ?? run;
      const counted = this.coverage?.counting(observed) ?? observed;
      let snapshots: SnapshotsEvent | undefined;
      const result = await this.session.collect(spec.file, job, counted, (event) => {
        if (event.kind === "snapshots") snapshots = event;
      });
      if (this.failures >= bail) return;
      if (spec.framework === "jest") this.snapshots.record(spec.node, result, snapshots);
      else explainMistakenFramework(spec, result);
      result.displayName = spec.project?.displayName;
      const onlyGivesHooks = spec.node.name === "init.spec" && result.cases.length === 0;
      if (onlyGivesHooks) this.recordSupport(result);
      else this.record(result);
      if (this.failures >= bail) queue.length = 0;
    });
    for (const result of await this.jest.runGlobalHooks("globalTeardown", projects))
      this.recordSupport(result);
  }
}

async function runSession(session: Session, startTime: number): Promise<RunResult> {
  const { options, workspace } = session;
  const jest = new Jest(session);
  const configuration = await jest.configure();
  configuration.warnings.forEach(options.warn);
  const settings = withOverrides(runSettingsOf(configuration.options), options.settings);
  const mayBeNone = settings.passWithNoTests === true || configuration.results.length > 0;
  const found = findSpecs(session.world.place, configuration.projects);
  const selected = selectSpecs(session, found, mayBeNone);
  const result: RunResult = { files: [], startTime, endTime: startTime, exitCode: 0 };
  if (options.listTests) {
    const paths = selected.map(({ file }) => file);
    stdout.write(
      settings.json ? `${JSON.stringify(paths)}\n` : paths.map((path) => `${path}\n`).join(""),
    );
    return result;
  }

  const coverageOptions = { ...(configuration.options as CoverageOptions), ...options.coverage };
  let coverage: Coverage | undefined;
  if (coverageOptions.collectCoverage) {
    const { Coverage } = await import("./coverage/coverage");
    coverage = new Coverage(session, coverageOptions, found, configuration.projects);
  }
  const { round, scripts } = session;
  const specs = round ? round.select(selected, configuration.results, scripts) : selected;
  if (!specs) return result;

  const reporters = createReporters(settings, jest, workspace.game);
  const plan = { description: workspace.description, vm: options.vm.kind, fileCount: specs.length };
  for (const reporter of reporters) reporter.onRunStart?.(plan);
  const run = new TestRun(session, jest, settings, reporters, coverage);
  for (const failed of configuration.results) run.record(failed);
  await run.runSpecs(specs, configuration.projects);

  result.snapshots = run.snapshots.finish();
  result.files = run.files.sort((a, b) => (a.file < b.file ? -1 : 1));
  for (const reporter of reporters) {
    for (const outcome of (await reporter.beforeRunEnd?.(result)) ?? []) run.recordSupport(outcome);
  }
  await coverage?.addUnloaded(session.pool.first);
  session.pool.stop();
  result.endTime = Date.now();
  result.exitCode = succeeded(result) ? 0 : (settings.testFailureExitCode ?? 1);
  for (const reporter of reporters) reporter.onRunEnd?.(result);
  if (coverage && !(await coverage.report(outputForPeople(settings)))) result.exitCode ||= 1;
  return result;
}

/** Runs a project's specs, each file in a world of its own. */
export async function runTests(options: TestOptions): Promise<RunResult> {
  const startTime = Date.now();
  const pool: WorkerPool = new WorkerPool(options.vm, { chunks: () => session.world });
  let session: Session;
  try {
    session = new Session(await options.openWorkspace(), pool, options);
    const result = await runSession(session, startTime);
    if (result.files.length > 0 && !succeeded(result)) options.onFailed?.(session.world.seed);
    return result;
  } finally {
    pool.stop();
  }
}
