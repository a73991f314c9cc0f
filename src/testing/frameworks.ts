// Runs a spec on the framework that it turns out to be written for.
import { isCi } from "../support/ci";
import type { Spec } from "./discovery";
import { testError } from "./errors";
import type { Jest } from "./jest/jest";
import type { RunJob } from "./pool";
import { failureOf, type FileResult } from "./results";
import { RunnerScripts } from "./runner-scripts";
import type { Session } from "./session";
import type { RunSettings } from "./settings";
import type { SnapshotsEvent } from "./snapshots/summary";
import { runTestScript } from "./test-scripts";
import { TestEz } from "./testez";

const NO_TESTS = "Your test suite must contain at least one test.";
const WHAT_A_SPEC_IS =
  "A spec declares tests with Jest's `test`, or returns a function for TestEZ. If this is no spec, list it under `ignore` in studless.toml";

export interface SpecOutcome {
  framework: Spec["framework"];
  result: FileResult;
  snapshots: SnapshotsEvent | undefined;
}

export class Frameworks {
  readonly runners: RunnerScripts;
  private readonly testez: TestEz;

  constructor(
    private readonly session: Session,
    readonly jest: Jest,
    private readonly settings: RunSettings,
  ) {
    this.testez = new TestEz(session);
    this.runners = new RunnerScripts(session);
  }

  findRunners(): Promise<void> {
    return this.runners.find((framework, preparation) =>
      this[framework].job({ task: "runner", ...preparation }),
    );
  }

  /** Jest has the last word: it also runs the tests that a returned function declares. */
  async run(
    spec: Spec,
    run: RunJob,
    framework = spec.framework,
    isLastTry = false,
  ): Promise<SpecOutcome> {
    if (framework === "script") {
      return {
        framework,
        result: await runTestScript(this.session, spec, run),
        snapshots: undefined,
      };
    }
    const preparation = this.runners.preparationFor(spec, framework);
    const job = this[framework].specJob(spec, { ...preparation, isLastTry });
    let snapshots: SnapshotsEvent | undefined;
    let focused: string[] | undefined;
    let isDisowned = false;
    const result = await this.session.collect(spec.file, job, run, (event) => {
      if (event.kind === "snapshots") snapshots = event;
      if (event.kind === "focused") focused = event.titles;
      if (event.kind === "other-framework") isDisowned = true;
    });
    if (isDisowned)
      return this.run(spec, run, framework === "jest" ? "testez" : "jest", framework === "testez");

    const { allowOnly, ci } = this.settings;
    if (focused && !allowOnly && (ci || isCi())) {
      const name = focused.length > 0 ? `"${focused.join(" > ")}"` : "this file";
      result.failures.push(failureOf(testError("left-focused", name)));
    }
    result.failures = result.failures.map((failure) =>
      failure.message === NO_TESTS
        ? failureOf({ message: NO_TESTS, hint: WHAT_A_SPEC_IS })
        : failure,
    );
    return { framework, result, snapshots };
  }
}
