import type { InstanceNode } from "../../project/tree";
import type { ErrorText } from "../../support/errors";
import { type Output, stderr } from "../../support/output";
import { displayPath } from "../../support/paths";
import { inert } from "../../support/terminal-text";
import type { Place } from "../../world/place";
import type { World } from "../../world/world";
import type { Spec } from "../discovery";
import type { JestProject } from "../jest/projects";
import type { RunJob } from "../pool";
import type { Session } from "../session";
import { Counts, type CoverageEvent } from "./counts";
import { coverageError } from "./errors";
import { type CoverageOptions, type CoverageSettings, coverageSettings } from "./options";
import { writeReports } from "./reports";
import { coveredScripts, testingScripts } from "./scripts";
import { missedThresholds } from "./thresholds";

const SCRIPTS_IN_A_BATCH = 32;

/** Siblings tend to be loaded together, and a round trip costs more than adding a script's counters. */
function inBatches(scripts: InstanceNode[], place: Place): InstanceNode[][] {
  const batches: InstanceNode[][] = [];
  const latest = new Map<InstanceNode | undefined, InstanceNode[]>();
  for (const script of scripts) {
    const parent = place.parentOf(script);
    let batch = latest.get(parent);
    if (!batch || batch.length === SCRIPTS_IN_A_BATCH) {
      batches.push((batch = []));
      latest.set(parent, batch);
    }
    batch.push(script);
  }
  return batches;
}

/** The coverage of one run. */
export class Coverage {
  private readonly settings: CoverageSettings;
  private readonly world: World;
  private readonly scripts: InstanceNode[];
  private readonly covered: string;
  private readonly counts: Counts;

  /** `specs` are all that the project has, even those that will not run. */
  constructor(
    private readonly session: Session,
    options: CoverageOptions,
    specs: Spec[],
    projects: JestProject[],
  ) {
    if (session.options.vm.kind !== "native") throw coverageError("coverage-needs-native");
    const { place } = (this.world = session.world);
    this.settings = coverageSettings(options, session.workspace.folder);
    const excluded = testingScripts(session, specs, projects);
    this.scripts = coveredScripts(place, session.scripts, excluded, this.settings);
    this.covered = this.scripts.map((node) => place.idOf(node)).join();
    this.counts = new Counts(place);
    const counted = new Set(this.scripts);
    // First, as it needs the text that the compiler wrote.
    this.world.rewriters.unshift((node, luau) =>
      counted.has(node) ? this.counts.instrumented(node.source?.file ?? "", luau).luau : luau,
    );
    for (const batch of inBatches(this.scripts, place))
      for (const node of batch) this.world.batches.set(place.idOf(node), batch);
    session.round?.outputFolders.add(this.settings.directory);
  }

  /** Makes the jobs that go through `run` count. Watch mode keeps what those of a spec counted. */
  counting(run: RunJob, spec?: Spec): RunJob {
    return (job, onEvent) =>
      run({ ...job, covered: this.covered }, (event) => {
        if ((event as { kind: string }).kind !== "coverage") return onEvent(event);
        const counted = this.counts.read(event as CoverageEvent);
        this.counts.add(counted);
        if (spec) this.session.round?.keepCounts(spec, counted);
      });
  }

  /** Adds the counts of the specs that need not run again, and the lines that no spec loaded. */
  async addUnloaded(run: RunJob): Promise<void> {
    this.counts.add(this.session.round?.earlierCounts() ?? []);
    const chunks = this.uncounted().map((node) => [
      this.world.place.chunkOf(node),
      node.source?.file,
    ]);
    if (chunks.length > 0)
      await this.counting(run)(this.world.job("load-scripts", {}, { chunks }), () => {});
  }

  /** Writes the reports, and says whether every threshold is met. */
  async report(out: Output): Promise<boolean> {
    const files = this.counts.files();
    if (files.length > 0)
      await writeReports(files, (file) => this.counts.textOf(file), this.settings, out);
    for (const warning of this.warnings()) this.session.options.warn(warning);
    const misses = missedThresholds(files, this.settings);
    for (const { source } of this.settings.thresholds.length > 0 ? this.uncounted() : []) {
      misses.push(
        `${displayPath(source?.file ?? "")}: It does not compile, so it cannot be judged`,
      );
    }
    const label = stderr.style.red("error[coverage-threshold]");
    for (const miss of misses) stderr.write(inert(`${label}: ${miss}\n`));
    return misses.length === 0;
  }

  private uncounted(): InstanceNode[] {
    return this.scripts.filter(({ source }) => !this.counts.has(source?.file ?? ""));
  }

  private warnings(): ErrorText[] {
    const warnings: ErrorText[] = this.uncounted().map(({ source }) => ({
      message: `${displayPath(source?.file ?? "")}: It does not compile, so coverage leaves it out`,
      hint: "`studless run` on that file shows the error",
    }));
    if (this.scripts.length === 0) {
      const hint =
        "Check `collectCoverageFrom` and `coveragePathIgnorePatterns`. Globs start at the project's folder";
      warnings.push({ message: "There is no script to cover", hint });
    }
    return warnings;
  }
}
