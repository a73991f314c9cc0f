// Plays one game by a plan, in a job of its own, and gathers what it shows.
import type {
  CensusEvent,
  ExploreEvent,
  ExploreJob,
  FindingEvent,
  FindingKind,
  Plan,
  SeenCall,
  Simplification,
  StepEvent,
} from "../../types/explore";
import type { OutputEvent } from "../../types/events";
import type { Step } from "../../types/harness-explore";
import type { TraceEvent } from "../../types/trace";
import { openGame } from "../play/play";
import type { Workspace } from "../project/workspace";
import type { CoverageEvent } from "../testing/coverage/counts";
import type { RunJob } from "../testing/pool";
import { isTraceEvent, type Recording } from "../trace/recording";
import type { Abort, VmKind } from "../vm/vm";
import { explainAbort } from "../world/events";
import { type Failure, parseFailure, type ScriptIndex } from "../world/failure";
import { scriptIndexOf } from "../world/installed";
import { dateOf } from "../world/seed";
import type { World } from "../world/world";
import { exploreError } from "./errors";
import { frameOf, idOf, pointAtDeclaration } from "./identity";

/** With its seed, a plan fixes a game. */
export interface Scenario {
  seed: number;
  plan: Plan;
}

export interface Sighting {
  id: string;
  kind: FindingKind;
  side: string;
  failure: Failure;
  /** What had been done by then. */
  story: StepEvent[];
}

export interface Played {
  story: StepEvent[];
  sightings: Sighting[];
  calls: SeenCall[];
  censuses: CensusEvent[];
  coverage: CoverageEvent["scripts"];
  simplifications: Simplification[];
}

export interface Observers {
  onOutput?: ((event: OutputEvent) => void) | undefined;
  recording?: Recording;
}

/** A loop that never ends is first suspected this soon, since many runs may meet it. */
const FIRST_SUSPICION_SECONDS = 0.4;

export function stepsOf(story: StepEvent[]): Step[] {
  return story.flatMap(({ step }) => step ?? []);
}

export class Games {
  readonly world: World;
  readonly scripts: ScriptIndex;
  /** The members that were reached and are not emulated. */
  readonly notEmulated = new Set<string>();
  private readonly check: number | undefined;
  private readonly covered: string;
  private readonly parsed = new Map<string, Omit<Sighting, "story" | "side">>();
  /** By id: whether a loop went on for the whole of the timeout. */
  private readonly hangs = new Map<string, Promise<boolean>>();
  private suspicion: number;

  constructor(
    private readonly workspace: Workspace,
    vm: VmKind,
    private readonly timeout: number,
    private readonly checkFile: string | undefined,
  ) {
    const world = (this.world = openGame(workspace, 0));
    const scripts = (this.scripts = scriptIndexOf(world, workspace.folder));
    const own = world.place.nodes.filter((node) => node.source && !scripts.isForeign(node));
    // A wasm worker that was ended takes longer to replace than suspicion saves.
    this.suspicion = vm === "native" ? FIRST_SUSPICION_SECONDS : timeout;
    this.covered = vm === "native" ? own.map((node) => world.place.idOf(node)).join(",") : "";
    this.check =
      checkFile === undefined ? undefined : world.place.idOf(world.files.scriptAt(checkFile));
  }

  /** A game that is merely slow is played again with more time, so speed changes no result. */
  async play(scenario: Scenario, run: RunJob, observers?: Observers): Promise<Played> {
    const limit = observers ? this.timeout : Math.min(this.suspicion, this.timeout);
    const played = await this.playWithin(limit, scenario, run, observers);
    const hang = played.sightings.find(({ kind }) => kind === "hang");
    if (!hang || limit === this.timeout || (await this.hangs.get(hang.id))) return played;

    const again = this.playWithin(this.timeout, scenario, run);
    const isEndless = again.then(({ sightings }) => sightings.some(({ id }) => id === hang.id));
    this.hangs.set(hang.id, isEndless);
    if (!(await isEndless)) this.suspicion = Math.max(this.suspicion, limit * 2);
    return again;
  }

  private async playWithin(
    timeout: number,
    { seed, plan }: Scenario,
    run: RunJob,
    { onOutput, recording }: Observers = {},
  ): Promise<Played> {
    const played: Played = {
      story: [],
      sightings: [],
      calls: [],
      censuses: [],
      coverage: [],
      simplifications: [],
    };
    let badChecks: string | undefined;
    const sight = (event: FindingEvent): void => {
      played.sightings.push({ ...this.parse(event), side: event.side, story: [...played.story] });
    };
    const accept = (event: ExploreEvent | CoverageEvent | TraceEvent): void => {
      if (isTraceEvent(event)) recording?.add(event);
      else if (event.kind === "step") played.story.push(event);
      else if (event.kind === "finding") sight(event);
      else if (event.kind === "call") played.calls.push({ path: event.path, args: event.args });
      else if (event.kind === "census") played.censuses.push(event);
      else if (event.kind === "coverage") played.coverage = event.scripts;
      else if (event.kind === "simplifications") played.simplifications = event.list;
      else if (event.kind === "output") onOutput?.(event);
      else if (event.kind === "bad-checks") badChecks = event.text;
      else this.notEmulated.add(event.member);
    };

    const own: ExploreJob = { plan, check: this.check, timeout, showsOutput: Boolean(onOutput) };
    this.world.isTraced = recording !== undefined;
    const { template } = this.world.job("explore", {});
    const job = { template, details: { now: dateOf(seed), seed, own }, covered: this.covered };
    const abort = await run(job, (event) => accept(event as ExploreEvent));
    if (badChecks !== undefined) {
      throw exploreError(
        "bad-checks",
        this.checkFile ?? "",
        parseFailure(badChecks, this.scripts).message,
      );
    }
    if (abort) {
      const event = this.findingOf(abort);
      sight(event);
      recording?.addError(event.side, event.text);
    }
    return played;
  }

  private findingOf(abort: Abort): FindingEvent {
    // A loop that fills a table meets either limit first, as the machine's speed has it.
    const text =
      abort.reason === "crash"
        ? explainAbort(abort, this.timeout, "--timeout")
        : `A script runs on without yielding, for more than ${this.timeout} s or until memory runs out\n${abort.detail}`;
    const type = abort.reason === "crash" ? "error" : "hang";
    return { kind: "finding", type, side: abort.side ?? "Server", text };
  }

  private parse({ type: kind, text, variable }: FindingEvent): Omit<Sighting, "story" | "side"> {
    const known = this.parsed.get(text);
    if (known) return known;
    const failure = parseFailure(text, this.scripts);
    const frame = frameOf(kind, failure);
    if (frame && variable !== undefined) pointAtDeclaration(frame, variable);
    const parsed = { id: idOf(kind, failure, this.workspace.folder), kind, failure };
    this.parsed.set(text, parsed);
    return parsed;
  }
}
