import { availableParallelism } from "node:os";
import type { Coverage } from "./coverage/coverage";
import type { Spec } from "./discovery";
import type { Frameworks } from "./frameworks";
import type { JestProject } from "./jest/projects";
import type { Reporter } from "./reporters/reporter";
import { type FileResult, fileStatus, tallyCases } from "./results";
import type { Session } from "./session";
import type { RunSettings } from "./settings";
import { Snapshots, updateModeOf } from "./snapshots/snapshots";

function workerCount(wanted: RunSettings["maxWorkers"]): number {
  const cores = availableParallelism();
  const share = /^(\d+)%$/.exec(String(wanted));
  return Math.max(
    1,
    Math.floor(share ? (cores * Number(share[1])) / 100 : Number(wanted ?? cores)),
  );
}

function failuresIn(result: FileResult): number {
  return tallyCases([result]).failed + Number(result.failures.length > 0);
}

/** Gives a function that holds back each spec's action until those before it have had theirs. */
function inOrderOf(specs: Spec[]): (spec: Spec, action: () => void) => void {
  const turns = specs.toReversed();
  const ready = new Map<Spec | undefined, () => void>();
  return (spec, action) => {
    ready.set(spec, action);
    while (ready.has(turns.at(-1))) ready.get(turns.pop())?.();
  };
}

/** One pass over the chosen specs. */
export class TestRun {
  readonly files: FileResult[] = [];
  readonly snapshots: Snapshots;
  private failures = 0;

  constructor(
    private readonly session: Session,
    private readonly frameworks: Frameworks,
    private readonly settings: RunSettings,
    private readonly reporters: Reporter[],
    private readonly coverage: Coverage | undefined,
  ) {
    this.snapshots = new Snapshots(
      session.world,
      session.scripts,
      updateModeOf(settings),
      session.workspace.folder,
    );
  }

  record(result: FileResult): void {
    this.files.push(result);
    this.failures += failuresIn(result);
    for (const reporter of this.reporters) reporter.onFileEnd?.(result);
  }

  /** For a hook or a config, which counts as a file only if it failed. */
  recordSupport(result: FileResult): void {
    if (fileStatus(result) === "failed") this.record(result);
    else for (const reporter of this.reporters) reporter.onOutput?.(result);
  }

  async runSpecs(specs: Spec[], projects: JestProject[]): Promise<void> {
    const setUp = await this.frameworks.jest.runGlobalHooks("globalSetup", projects);
    for (const result of setUp) this.recordSupport(result);
    if (setUp.some((result) => fileStatus(result) === "failed")) return;

    // Grouped, since a worker boots anew whenever the framework changes.
    const queue = specs.toSorted(
      (a, b) => Number(a.framework > b.framework) - Number(a.framework < b.framework),
    );
    const { bail = Infinity, maxWorkers } = this.settings;
    const inTurn = inOrderOf(queue);
    await this.session.pool.drain(queue, workerCount(maxWorkers), async (spec, run) => {
      const observed = this.session.round?.observing(run, spec) ?? run;
      const counted = this.coverage?.counting(observed, spec) ?? observed;
      const { framework, result, snapshots } = await this.frameworks.run(spec, counted);
      // The same seed then gives the same report, whichever worker is the quicker.
      inTurn(spec, () => {
        if (this.failures >= bail) return;
        if (framework === "jest") this.snapshots.record(spec.node, result, snapshots);
        result.displayName = spec.project?.displayName;
        const onlyGivesHooks = spec.node.name === "init.spec" && result.cases.length === 0;
        if (onlyGivesHooks) this.recordSupport(result);
        else this.record(result);
      });
      if (Math.max(this.failures, failuresIn(result)) >= bail) queue.length = 0;
    });
    for (const result of await this.frameworks.jest.runGlobalHooks("globalTeardown", projects))
      this.recordSupport(result);
  }
}
