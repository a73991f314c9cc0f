import { basename } from "node:path";
import type { ScriptIndex } from "../../world/failure";
import type { World } from "../../world/world";
import type { ScriptCounts } from "../coverage/counts";
import type { Spec } from "../discovery";
import type { RunJob } from "../pool";
import { type FileResult, fileStatus, type RunResult } from "../results";
import { Fingerprints } from "./fingerprints";
import { SNAPSHOT_FOLDER } from "../snapshots/locations";
import { contentOf, questionsAround, questionsBehind } from "./questions";
import { type Question, View } from "./view";

interface LastRun {
  answers: [Question, string][];
  /** `unrun` if the run ended before its turn. */
  ending: "passed" | "failed" | "unrun";
  /** Its coverage, which holds until a change reaches it. */
  counts: ScriptCounts[];
}

/** What each spec file learnt from the project when it last ran, and how that ended. */
export class History {
  readonly fingerprints = new Fingerprints();
  readonly runs = new Map<string, LastRun>();
  /** The folders in which an answer may change. */
  readonly folders = new Set<string>();
  /** What was last reported of configs that could not be read. */
  configFailures = "[]";
  /** The configs, global hooks and reporters that failed in the last run. */
  failingModules: string[] = [];

  get failing(): string[] {
    const failed = [...this.runs].filter(([, { ending }]) => ending === "failed");
    return [...this.failingModules, ...failed.map(([file]) => file)];
  }
}

/** Picks the specs of a round, given all of them and those that are new or that a change reached. */
export type Choose = (specs: Spec[], reached: Spec[]) => Spec[];

/** One load of the project, and the specs that run in it. */
export class Round {
  /** Where the run writes, which is no news to a spec. */
  readonly outputFolders = new Set<string>();
  /** What the tool itself has read on behalf of every spec. */
  readonly inputFiles: string[] = [];
  private readonly view: View;
  /** Jobs for no spec, such as reading a config, count for all. */
  private readonly sharedKeys = new Set<string>();
  private readonly keys = new Map<string, Set<string>>();
  private readonly counts = new Map<string, ScriptCounts[]>();
  private chosen: Spec[] | undefined;

  constructor(
    private readonly history: History,
    world: World,
    private readonly choose: Choose,
  ) {
    const isOurs = (folder: string): boolean =>
      basename(folder) === SNAPSHOT_FOLDER || this.outputFolders.has(folder);
    this.view = new View(world, history.fingerprints, isOurs);
  }

  /** The specs to run, or nothing if there is no news at all. */
  select(specs: Spec[], brokenConfigs: FileResult[], scripts: ScriptIndex): Spec[] | undefined {
    const { view, history } = this;
    const { runs } = history;
    // Before any spec reads them, so that an edit made during the run counts afterwards.
    for (const node of view.world.place.nodes) {
      if (node.source && !scripts.isForeign(node)) view.ask(contentOf(node.source.file));
    }
    const present = new Set(specs.map(({ file }) => file));
    for (const file of runs.keys()) if (!present.has(file)) runs.delete(file);
    const isReached = ({ file }: Spec): boolean =>
      runs.get(file)?.answers.some(([question, answer]) => view.ask(question) !== answer) ?? true;
    const reached = specs.filter(isReached);
    const unrun = specs.filter(({ file }) => runs.get(file)?.ending === "unrun");
    const chosen = this.choose(specs, reached.length > 0 ? [...reached, ...unrun] : []);

    const configFailures = JSON.stringify(brokenConfigs.map(({ failures }) => failures));
    if (chosen.length > 0 || configFailures !== history.configFailures) this.chosen = chosen;
    history.configFailures = configFailures;
    return this.chosen;
  }

  /** Notes what the jobs that go through `run` load. */
  observing(run: RunJob, spec?: Spec): RunJob {
    const keys = spec ? (this.keys.get(spec.file) ?? new Set()) : this.sharedKeys;
    if (spec) this.keys.set(spec.file, keys);
    return (job, onEvent) =>
      run({ ...job, template: { ...job.template, reportsLoads: true } }, (event) => {
        const loaded = event as { kind: string; keys: string[] };
        if (loaded.kind !== "loaded") return onEvent(event);
        for (const key of loaded.keys) keys.add(key);
      });
  }

  keepCounts({ file }: Spec, counts: ScriptCounts[]): void {
    this.counts.set(file, [...(this.counts.get(file) ?? []), ...counts]);
  }

  /** The coverage of the specs that this round leaves out. */
  earlierCounts(): ScriptCounts[] {
    const chosen = new Set(this.chosen?.map(({ file }) => file));
    return [...this.history.runs].flatMap(([file, { counts }]) => (chosen.has(file) ? [] : counts));
  }

  /** Call this once the run has written its snapshots. */
  remember({ files }: RunResult): void {
    const { view, history, chosen } = this;
    if (!chosen) return;
    const endings = new Map<string, LastRun["ending"]>(files.map(({ file }) => [file, "passed"]));
    const failed = files.filter((each) => fileStatus(each) === "failed").map(({ file }) => file);
    for (const file of failed) endings.set(file, "failed");
    history.failingModules = failed.filter((file) => !this.keys.has(file));

    const answered = (question: Question): [Question, string] => {
      for (const folder of question.folders ?? []) history.folders.add(folder);
      return [question, view.ask(question)];
    };
    const byKey = new Map<string, [Question, string][]>();
    const behind = (key: string): [Question, string][] => {
      const answers = byKey.get(key) ?? questionsBehind(view, key).map(answered);
      byKey.set(key, answers);
      return answers;
    };
    for (const { file, node } of chosen) {
      const around = [...questionsAround(view, node), ...this.inputFiles.map(contentOf)].map(
        answered,
      );
      const answers = [...this.sharedKeys, ...(this.keys.get(file) ?? [])]
        .flatMap(behind)
        .concat(around);
      // An `init.spec` that only gives hooks has no result.
      const ending = endings.get(file) ?? (node.name === "init.spec" ? "passed" : "unrun");
      const doubted = ending === "failed" && answers.find(([each]) => each.isInDoubt?.(view));
      // No answer is empty, so the spec runs again.
      if (doubted) answers.push([doubted[0], ""]);
      history.runs.set(file, { answers, ending, counts: this.counts.get(file) ?? [] });
    }
  }
}
