import { stdout } from "../support/output";
import type { Coverage } from "./coverage/coverage";
import type { CoverageOptions } from "./coverage/options";
import { isWrittenForOurs } from "./discovery";
import { testError } from "./errors";
import { Frameworks } from "./frameworks";
import { Jest } from "./jest/jest";
import { runSettingsOf } from "./jest/projects";
import { rememberFailures } from "./last-failures";
import { noSpecsError, otherCommands } from "./no-specs";
import { WorkerPool } from "./pool";
import { createReporters, outputForPeople } from "./reporters/create";
import { failureOf, type FileResult, type RunResult, succeeded, tallyCases } from "./results";
import { isAskedFor, selectSpecs } from "./selection";
import { Session, type TestOptions } from "./session";
import { withOverrides } from "./settings";
import { type Survey, surveySpecs } from "./survey";
import { filtersTests } from "./test-filter";
import { TestRun } from "./test-run";

/** A failed file for each spec that the project does not reach, of those that the filters ask for. */
function leftOutSpecs({ options }: Session, { leftOut }: Survey): FileResult[] {
  const asked = leftOut.filter(({ file }) => isAskedFor(file, options.filters));
  asked.filter(({ isExcused }) => isExcused).forEach(options.warn);
  const now = Date.now();
  return asked
    .filter(({ isExcused }) => !isExcused)
    .map((each) => ({
      file: each.file,
      cases: [],
      failures: [failureOf(each)],
      output: [],
      startTime: now,
      endTime: now,
    }));
}

async function runSession(session: Session, startTime: number): Promise<RunResult> {
  const { options, workspace } = session;
  const jest = new Jest(session);
  const configuration = await jest.configure();
  configuration.warnings.forEach(options.warn);
  const settings = withOverrides(runSettingsOf(configuration.options), options.settings);
  const survey = surveySpecs(session, configuration.projects);
  const unrun = [...configuration.results, ...leftOutSpecs(session, survey)];
  const mayBeNone = settings.passWithNoTests === true || unrun.length > 0;
  if (survey.specs.length === 0 && !mayBeNone) throw noSpecsError(session, survey);
  const selected = selectSpecs(session, survey.specs, mayBeNone);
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
    coverage = new Coverage(session, coverageOptions, survey.found, configuration.projects);
  }
  const { round, scripts } = session;
  const specs = round ? round.select(selected, unrun, scripts) : selected;
  if (!specs) return result;

  const reporters = createReporters(settings, jest, workspace.game);
  const frameworks = new Frameworks(session, jest, settings);
  await frameworks.findRunners();
  const description = workspace.description + frameworks.runners.describe();
  const plan = { description, vm: options.vm.kind, fileCount: specs.length };
  for (const reporter of reporters) reporter.onRunStart?.(plan);
  const run = new TestRun(session, frameworks, settings, reporters, coverage);
  for (const failed of unrun) run.record(failed);
  await run.runSpecs(specs, configuration.projects);

  result.snapshots = run.snapshots.finish();
  result.files = run.files.sort((a, b) => (a.file < b.file ? -1 : 1));
  for (const reporter of reporters) {
    for (const outcome of (await reporter.beforeRunEnd?.(result)) ?? []) run.recordSupport(outcome);
  }
  await coverage?.addUnloaded(session.pool.first);
  session.pool.stop();
  rememberFailures(result.files, !filtersTests(options));
  result.endTime = Date.now();
  const { passed, failed, total } = tallyCases(result.files);
  // A shard or a round of watch mode is only a part of the tests.
  const isPart = specs.length === 0 || round || (options.shard && options.namePattern);
  if (passed + failed === 0 && succeeded(result) && !settings.passWithNoTests && !isPart)
    result.fault = testError("no-test-ran", total, filtersTests(options));
  if (!succeeded(result)) frameworks.runners.problems.forEach(options.warn);
  if (total === 0 && !succeeded(result) && !survey.specs.some(isWrittenForOurs))
    otherCommands(session).forEach(options.warn);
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
    if (result.files.length > 0 && !succeeded(result))
      options.onFailed?.(session.world.seed, session.traces.toSorted());
    return result;
  } finally {
    pool.stop();
  }
}
