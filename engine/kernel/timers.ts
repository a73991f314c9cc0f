import { currentFrame, framesIn, gameTime } from "./clock";
import { actAs, hasStopped, type Owner } from "./owners";

export interface Timer {
  frame: number;
  /** Orders the timers of one frame: the shorter wait first, then the earlier call. */
  due: number;
  sequence: number;
  run: (() => void) | undefined;
  /** The timer lapses when this thread is cancelled. */
  thread: thread | undefined;
  owner: Owner;
}

/** A binary heap, soonest first. */
const heap: Timer[] = [];
let timersMade = 0;

function isBefore(a: Timer, b: Timer): boolean {
  if (a.frame !== b.frame) return a.frame < b.frame;
  return a.due !== b.due ? a.due < b.due : a.sequence < b.sequence;
}

function removeSoonest(): void {
  const moved = heap.pop()!;
  const size = heap.size();
  if (size === 0) return;
  let slot = 0;
  for (let child = 1; child < size; child = slot * 2 + 1) {
    if (child + 1 < size && isBefore(heap[child + 1], heap[child])) child++;
    if (!isBefore(heap[child], moved)) break;
    heap[slot] = heap[child];
    slot = child;
  }
  heap[slot] = moved;
}

/** Calls `run`, which must not yield, in the first frame at least `seconds` from now. */
export function after(owner: Owner, seconds: number, run: () => void, thread?: thread): Timer {
  const frames = framesIn(seconds);
  const due = seconds > 0 ? gameTime() + seconds : 0;
  const timer: Timer = {
    frame: currentFrame() + frames,
    due,
    sequence: timersMade++,
    run,
    thread,
    owner,
  };
  if (frames === math.huge) return timer;
  let slot = heap.size();
  while (slot > 0) {
    const parent = (slot - 1).idiv(2);
    if (!isBefore(timer, heap[parent])) break;
    heap[slot] = heap[parent];
    slot = parent;
  }
  heap[slot] = timer;
  return timer;
}

export function cancelTimer(timer: Timer): void {
  timer.run = undefined;
}

function isLive({ run, thread, owner }: Timer): boolean {
  return (
    run !== undefined && !hasStopped(owner) && (!thread || coroutine.status(thread) !== "dead")
  );
}

/** The frame in which the next live timer is due. */
export function nextTimerFrame(): number | undefined {
  while (heap.size() > 0) {
    if (isLive(heap[0])) return heap[0].frame;
    removeSoonest();
  }
  return undefined;
}

/** Runs one timer that is due, if there is one. */
export function runDueTimer(): boolean {
  if ((nextTimerFrame() ?? math.huge) > currentFrame()) return false;
  const { run, owner } = heap[0];
  removeSoonest();
  actAs(owner, run!);
  return true;
}

/** Whether a live timer that is due by this frame passes a test. */
export function someTimerDueBy(frame: number, matches: (timer: Timer) => boolean): boolean {
  if ((nextTimerFrame() ?? math.huge) > frame) return false;
  return heap.some((timer) => timer.frame <= frame && isLive(timer) && matches(timer));
}

export function liveTimers(): Timer[] {
  return heap.filter(isLive);
}
