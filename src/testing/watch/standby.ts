// Starting a worker and loading its framework is most of a small round. So watch mode does both
// while it waits, and the next round takes the worker if all that it loaded is still the same.
import { tryStat } from "../../project/compile/paths";
import type { ChunkSource, Job, Vm, VmOptions, VmWorker } from "../../vm/vm";

/** Jest's jobs and TestEZ's each need a worker of their own. */
const MOST_WAITING = 2;

/** Says whether a chunk that was loaded is the same in another world. */
type Check = (chunks: ChunkSource) => boolean;

function sourceOf(chunks: ChunkSource, key: string, chunkName: string): unknown {
  try {
    return chunks.provideChunk(key, chunkName);
  } catch (error) {
    return error;
  }
}

function checkOfChunk(first: ChunkSource, key: string, chunkName: string): Check {
  const source = sourceOf(first, key, chunkName);
  return (chunks) => sourceOf(chunks, key, chunkName) === source;
}

/** The record that gave such a key, `file/ID/PATH`, has a check of its own. */
function checkOfFile(key: string, chunkName: string): Check {
  const changedAt = (): number | undefined => tryStat(key.split("/").slice(2).join("/"))?.ctimeMs;
  const time = changedAt();
  return (chunks) => {
    chunks.noteChunk(key, chunkName);
    return changedAt() === time;
  };
}

/** A worker that has taken the snapshot for one template. */
class Prepared {
  readonly worker: VmWorker;
  private readonly checks: Check[] = [];
  private taker: VmOptions | undefined;
  private isReady = false;

  constructor(vm: Vm, { template, details }: Job, chunks: ChunkSource) {
    const noting: ChunkSource = {
      noteChunk: (key, chunkName) => void this.checks.push(checkOfFile(key, chunkName)),
      provideChunk: (key, chunkName) => {
        this.checks.push(checkOfChunk(chunks, key, chunkName));
        return chunks.provideChunk(key, chunkName);
      },
    };
    this.worker = vm.startWorker({ chunks: () => this.taker?.chunks() ?? noting });
    void this.worker
      .run({ template, details: { ...details, own: undefined } }, () => {})
      .then((abort) => (this.isReady = !abort));
  }

  /** Asking again also tells the new world which script each of the worker's chunks is. */
  takeFor(options: VmOptions): boolean {
    if (this.isReady && this.checks.every((isSame) => isSame(options.chunks())))
      this.taker = options;
    return this.taker !== undefined;
  }
}

/** A VM whose workers may have been prepared before they were asked for. */
export class StandbyVm implements Vm {
  readonly kind: Vm["kind"];
  private readonly waiting = new Map<string, Prepared>();
  private readonly used = new Map<string, { job: Job; chunks: ChunkSource }>();

  constructor(private readonly vm: Vm) {
    this.kind = vm.kind;
  }

  startWorker(options: VmOptions): VmWorker {
    let worker: VmWorker | undefined;
    let unfinished = 0;
    return {
      run: async (job, onEvent) => {
        const prepared = unfinished === 0 ? this.take(job, options) : undefined;
        if (prepared) worker?.stop();
        worker = prepared ?? worker ?? this.vm.startWorker(options);
        unfinished++;
        return worker.run(job, onEvent).finally(() => unfinished--);
      },
      stop: () => worker?.stop(),
    };
  }

  /** Prepares workers for the templates of the last round. */
  prepare(): void {
    for (const [key, { job, chunks }] of this.used) {
      if (!this.waiting.has(key)) this.waiting.set(key, new Prepared(this.vm, job, chunks));
    }
    this.used.clear();
    for (const key of [...this.waiting.keys()].slice(0, -MOST_WAITING)) this.drop(key);
  }

  stop(): void {
    for (const key of this.waiting.keys()) this.drop(key);
  }

  private take(job: Job, options: VmOptions): VmWorker | undefined {
    // What a worker counts while it prepares belongs to a run.
    if (job.covered) return undefined;
    const key = JSON.stringify(job.template);
    this.used.set(key, { job, chunks: options.chunks() });
    const prepared = this.waiting.get(key);
    if (!prepared?.takeFor(options)) return void this.drop(key);
    this.waiting.delete(key);
    return prepared.worker;
  }

  private drop(key: string): void {
    this.waiting.get(key)?.worker.stop();
    this.waiting.delete(key);
  }
}
