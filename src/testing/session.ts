import { join } from "node:path";
import { SETTINGS_NAME } from "../project/settings";
import type { InstanceNode } from "../project/tree";
import type { Workspace } from "../project/workspace";
import type { ErrorText } from "../support/errors";
import type { Job, Vm } from "../vm/vm";
import { adaptCompiledScripts } from "../world/compiled-scripts";
import { explainAbort } from "../world/events";
import type { ScriptIndex } from "../world/failure";
import { installedFileTest } from "../world/installed";
import { World } from "../world/world";
import { isFailedAssertion } from "./assertions";
import { FileCollector } from "./collector";
import type { CoverageOptions } from "./coverage/options";
import { SPEC_NAME, textOf } from "./discovery";
import type { SpecEvent } from "./events";
import type { RunJob, WorkerPool } from "./pool";
import type { FileResult } from "./results";
import type { RunSettings } from "./settings";
import { leadsToFramework } from "./stand-ins";
import type { FileTracer } from "./traces";
import { filtersTests, selectTests } from "./test-filter";
import type { Round } from "./watch/history";

/** Real suites have stress tests that take 10 s, and a busy CI machine needs more still. */
const DEFAULT_TIMEOUT_MS = 30_000;

export interface TestOptions {
  vm: Vm;
  /** Called once the first worker is starting. */
  openWorkspace(): Promise<Workspace>;
  warn(warning: ErrorText): void;
  filters: string[];
  seed?: number;
  /** Called after the report of a run in which a spec failed. */
  onFailed?(seed: number, traces: string[]): void;
  /** Where a trace of each failure goes. */
  traceFolder?: string | undefined;
  namePattern?: RegExp | undefined;
  /** A branch or commit. Only the specs that the changes since then may reach are run. */
  changedSince?: string | undefined;
  onlyFailures?: boolean | undefined;
  /** Whether each file's tests run in an order that the seed picks. */
  randomize?: boolean | undefined;
  setupFiles?: string[] | undefined;
  /** Which of how many equal parts of the specs to run, from 1. */
  shard?: { index: number; count: number } | undefined;
  /** Print the specs' paths instead of running them. */
  listTests?: boolean | undefined;
  /** From the command line. */
  settings: RunSettings;
  coverage?: CoverageOptions;
  /** In watch mode, called once the project is read. */
  beginRound?: ((world: World) => Round) | undefined;
}

/** A project that is open for testing: what every framework's jobs share. */
export class Session {
  readonly world: World;
  /** The paths of the traces that have been written. */
  readonly traces: string[] = [];
  readonly scripts: ScriptIndex;
  readonly round: Round | undefined;
  readonly setupFiles: string[];
  readonly testTimeout: number | undefined;
  /** They lie at the bottom of every stack. */
  readonly runnerScripts = new Set<InstanceNode>();
  private readonly frameworks = new Set<InstanceNode>();
  private readonly shared: {
    setup: number[];
    timeout: number;
    isFiltered: boolean;
    isShuffled: boolean;
    allowedErrors: string[];
    isStudio: boolean;
  };

  constructor(
    readonly workspace: Workspace,
    readonly pool: WorkerPool,
    readonly options: TestOptions,
  ) {
    const world = (this.world = new World(workspace.game, options.seed));
    world.isTraced = options.traceFolder !== undefined;
    this.round = options.beginRound?.(world);
    this.round?.inputFiles.push(join(workspace.folder, SETTINGS_NAME));
    const isInstalled = installedFileTest(workspace.folder);
    const isInFramework = (node: InstanceNode): boolean =>
      [node, ...world.place.ancestorsOf(node)].some((each) => this.frameworks.has(each));
    this.scripts = {
      scriptsByChunkName: world.scriptsByChunkName,
      isForeign: (node) => isInstalled(node.source?.file ?? ""),
      isHidden: (node) =>
        node.name === "RuntimeLib" ||
        this.runnerScripts.has(node) ||
        (!SPEC_NAME.test(node.name) && isInFramework(node)),
    };
    adaptCompiledScripts(world, this.scripts.isForeign);

    this.testTimeout = options.settings.testTimeout ?? workspace.settings["test-timeout"];
    this.setupFiles = options.setupFiles ?? workspace.settings.setup ?? [];
    world.provide("selected", (request) => selectTests(world, options, request));
    world.provide("is-assertion", (failure) => isFailedAssertion(failure, this.scripts));
    world.provide("leads-to-framework", (request) => {
      const [line, name = "", ...chunk] = request.split("/");
      const script = world.scriptsByChunkName.get(chunk.join("/"));
      return script !== undefined && leadsToFramework(textOf(script), Number(line), name);
    });
    this.shared = {
      isStudio: workspace.settings.studio ?? true,
      allowedErrors: workspace.settings["allow-errors"] ?? [],
      setup: this.setupFiles.map((file) => world.place.idOf(world.files.scriptAt(file))),
      timeout: (this.testTimeout ?? DEFAULT_TIMEOUT_MS) / 1000,
      isFiltered: filtersTests(options),
      isShuffled: options.randomize === true,
    };
  }

  /** Marks a tree as a test framework, whose frames failures leave out. Returns its id. */
  addFramework(root: InstanceNode): number {
    this.frameworks.add(root);
    return this.world.place.idOf(root);
  }

  /** A job for a driver that builds on `engine/drivers/spec-file.ts`. */
  job(driver: string, shared: object, own: object): Job {
    return this.world.job(driver, { ...this.shared, ...shared }, own);
  }

  /** Runs a job, and gives what happened as the result of `file`. */
  async collect(
    file: string,
    job: Job,
    run: RunJob,
    observe?: (event: SpecEvent) => void,
  ): Promise<FileResult> {
    const collector = new FileCollector(file, this.scripts);
    const tracer = this.world.isTraced ? await this.tracerFor(file) : undefined;
    const abort = await run(job, (event) => {
      tracer?.accept(event as SpecEvent);
      observe?.(event as SpecEvent);
      collector.accept(event as SpecEvent);
    });
    const interruption = abort && explainAbort(abort, this.shared.timeout, "--testTimeout");
    if (interruption) collector.interrupt(interruption, abort.reason === "time");
    tracer?.finish(interruption);
    return collector.finish();
  }

  private async tracerFor(file: string): Promise<FileTracer> {
    const { FileTracer } = await import("./traces");
    const { options, workspace, scripts, world, traces: written } = this;
    const folder = options.traceFolder as string;
    return new FileTracer(file, {
      folder,
      projectFolder: workspace.folder,
      scripts,
      seed: world.seed,
      written,
    });
  }

  runAlone(file: string, job: Job, observe?: (event: SpecEvent) => void): Promise<FileResult> {
    const { first } = this.pool;
    return this.collect(file, job, this.round?.observing(first) ?? first, observe);
  }
}
