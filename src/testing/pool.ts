import type { Abort, Job, Vm, VmOptions, VmWorker } from "../vm/vm";

/** A worker costs a few milliseconds to start, which a handful of quick files cannot repay. */
const TASKS_WORTH_A_WORKER = 8;
const MILLISECONDS_UNTIL_PROVEN_SLOW = 40;

export type RunJob = (job: Job, onEvent: (event: unknown) => void) => Promise<Abort | undefined>;

/** A place for one worker, which is replaced when a job ends it. */
class Lane {
  private worker: VmWorker;
  private isStopped = false;

  constructor(private readonly start: () => VmWorker) {
    this.worker = start();
  }

  readonly run: RunJob = async (job, onEvent) => {
    const { worker } = this;
    const outcome = await worker.run(job, onEvent);
    // The run has failed elsewhere, and a new worker would keep the tool from exiting.
    if (this.isStopped) return new Promise<never>(() => {});
    if (outcome && this.worker === worker) {
      worker.stop();
      this.worker = this.start();
    }
    return outcome === "not-started" ? this.run(job, onEvent) : outcome;
  };

  stop(): void {
    this.isStopped = true;
    this.worker.stop();
  }
}

/** Spreads tasks over workers. */
export class WorkerPool {
  private readonly lanes: Lane[] = [];

  /** Starts the first worker at once, so that it boots while the project is read. */
  constructor(
    private readonly vm: Vm,
    private readonly options: VmOptions,
  ) {
    this.lane(0);
  }

  /** For a job that must end before others can start. */
  get first(): RunJob {
    return this.lane(0).run;
  }

  /** Emptying `tasks` ends the run early. */
  async drain<Task>(
    tasks: Task[],
    maxWorkers: number,
    perform: (task: Task, run: RunJob) => Promise<void>,
  ): Promise<void> {
    const feed = async ({ run }: Lane, keepBack: number): Promise<void> => {
      while (tasks.length > keepBack) await perform(tasks.shift() as Task, run);
    };
    const working: Promise<unknown>[] = [];
    const widenTo = (count: number): void => {
      while (working.length < Math.min(count, maxWorkers) && tasks.length > 0) {
        const lane = this.lane(working.length);
        // The second feed keeps a job queued, so that the worker never waits for us. It leaves the
        // last tasks alone, lest one of them wait behind a slow file while another worker idles.
        working.push(Promise.all([feed(lane, 0), feed(lane, 2 * maxWorkers)]));
      }
    };

    widenTo(Math.max(1, Math.floor(tasks.length / TASKS_WORTH_A_WORKER)));
    let timer: NodeJS.Timeout | undefined;
    const provenSlow = new Promise((resolve) => {
      timer = setTimeout(resolve, MILLISECONDS_UNTIL_PROVEN_SLOW);
    });
    await Promise.race([Promise.all(working), provenSlow]).finally(() => clearTimeout(timer));
    widenTo(maxWorkers);
    await Promise.all(working);
  }

  stop(): void {
    for (const lane of this.lanes.splice(0)) lane.stop();
  }

  private lane(index: number): Lane {
    return (this.lanes[index] ??= new Lane(() => this.vm.startWorker(this.options)));
  }
}
