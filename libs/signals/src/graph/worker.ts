// Users' code runs on pooled threads, where a yield can be caught as pcall catches an error.
type Outcome = LuaTuple<[ok: boolean, result: unknown]>;

const DONE = {};
const HAND_OVER = {};
export const YIELDED = {};
/** Luau allows 200 nested resumes and pcalls. Past this depth, workers run side by side instead. */
const MAX_DEPTH = 32;
/** Under a metamethod, such as a read of `val`, a worker cannot step aside and has to nest. */
const MAX_PINNED_DEPTH = 40;
const MAX_WAITING = 1000;
const MAX_IDLE = 64;

/** The worker that serves each depth. Jobs that are handed over take theirs from `idle`. */
const posted = new Map<number, thread>();
const idle: Array<thread | undefined> = [];
let idleCount = 0;
let depth = 0;
let waitingCount = 0;
let active: thread | undefined;
let result: unknown;

/** No local outlasts its job, so an idle worker keeps nothing alive. */
function serve(): void {
  while (true) {
    const [job, argument] = coroutine.yield(DONE);
    result = (job as (argument: unknown) => unknown)(argument);
  }
}

function hire(): thread {
  if (idleCount === 0) {
    const worker = coroutine.create(serve);
    coroutine.resume(worker);
    return worker;
  }
  const worker = idle[idleCount - 1]!;
  idle[idleCount - 1] = undefined;
  idleCount -= 1;
  return worker;
}

function post(level: number): thread {
  const worker = hire();
  posted.set(level, worker);
  return worker;
}

function dismiss(worker: thread, isAlive: boolean, message: unknown): Outcome {
  if (message === DONE) {
    if (idleCount < MAX_IDLE) {
      idleCount += 1;
      idle[idleCount - 1] = worker;
    }
    const value = result;
    result = undefined;
    return $tuple(true, value);
  }
  if (!isAlive) return $tuple(false, message);
  // Whatever it waits for must not wake it in the middle of somebody else's run.
  pcall(task.cancel, worker);
  return $tuple(false, YIELDED);
}

/** Runs the job that `first` handed over, and those handed over in turn, until `first` stops. */
function relay(first: thread, job: unknown, argument: unknown): Outcome {
  const waiting: thread[] = [];
  let worker = first;
  let isAlive = true;
  let message: unknown = HAND_OVER;
  while (message === HAND_OVER || worker !== first) {
    if (message === HAND_OVER) {
      waiting.push(worker);
      waitingCount += 1;
      worker = hire();
    } else {
      [job, argument] = dismiss(worker, isAlive, message);
      worker = waiting.pop()!;
      waitingCount -= 1;
    }
    active = worker;
    [isAlive, message, job, argument] = coroutine.resume(worker, job, argument);
  }
  return $tuple(isAlive, message);
}

/** As pcall, for one argument and one result. A job that yields is ended, and gives `YIELDED`. */
export function attempt<T>(job: (argument: T) => unknown, argument?: T): Outcome {
  if (depth >= MAX_DEPTH && coroutine.running() === active && coroutine.isyieldable()) {
    return coroutine.yield(HAND_OVER, job, argument) as Outcome;
  }
  const outer = active;
  const level = depth + 1;
  const worker = posted.get(level) || post(level);
  active = worker;
  depth = level;
  // eslint-disable-next-line prefer-const -- One call gives all four.
  let [isAlive, message, nextJob, nextArgument] = coroutine.resume(worker, job, argument);
  if (message === HAND_OVER) [isAlive, message] = relay(worker, nextJob, nextArgument);
  depth = level - 1;
  active = outer;
  if (message !== DONE) {
    posted.delete(level);
    return dismiss(worker, isAlive, message);
  }
  const value = result;
  result = undefined;
  return $tuple(true, value);
}

/** Whether nesting should be avoided from here on. */
export function isCramped(): boolean {
  return (
    depth >= MAX_DEPTH &&
    (waitingCount >= MAX_WAITING || (depth >= MAX_PINNED_DEPTH && !coroutine.isyieldable()))
  );
}

/** Without this, a component that renders itself would take all memory. */
export function expectRoom(): void {
  if (waitingCount >= MAX_WAITING * 2) {
    error(`Scopes and computations are nested ${waitingCount} deep. Does one create itself?`, 0);
  }
}

/** False on a thread that a job has spawned. */
export function isWorker(): boolean {
  return coroutine.running() === active;
}
