import { findHotCode } from "../host";
import { currentFrame, FRAMES_PER_SECOND, framesIn, moveToFrame } from "./clock";
import { actAs, OWN_WORLD, passTo, type Side } from "./owners";
import { areSignalsDeferred } from "./signal";
import { resetReentrancy, runDeferred } from "./threads";
import { nextTimerFrame, runDueTimer } from "./timers";

/** The parts of a frame, in the order of Roblox's task scheduler. */
export const enum Stage {
  Input,
  Render,
  /** Messages from other sides arrive. */
  Receive,
  Animation,
  PreSimulation,
  Simulation,
  PostSimulation,
  Timers,
  Heartbeat,
}

export interface FrameWork {
  stage: Stage;
  /** While no work is active, the clock jumps straight to the next timer. */
  isActive: () => boolean;
  /** Whether it wants the frames that pass anyway, though it is no reason for any to pass. */
  isWatched?: () => boolean;
  run: (deltaTime: number) => void;
}

/** Replaced, never changed, so that a frame in progress keeps its place. */
let work: Array<FrameWork & { side: Side }> = [
  {
    side: OWN_WORLD,
    stage: Stage.Timers,
    isActive: () => false,
    run: () => {
      while (runDueTimer());
    },
  },
];

/** The work ends with its side. Within a stage, what was added first runs first. */
export function addFrameWork(side: Side, added: FrameWork): void {
  if (side.hasEnded) return;
  const entry = { ...added, side };
  const later = work.findIndex(({ stage }) => stage > added.stage);
  work = table.clone(work);
  work.insert(later < 0 ? work.size() : later, entry);
  side.onEnd.push(() => (work = work.filter((other) => other !== entry)));
}

/** Watched work gets this many of the frames before a timer, so that a long wait stays quick. */
const WATCHED_FRAMES = 60 * FRAMES_PER_SECOND;

/** The next frame in which anything can happen, or `last` if that comes first. */
function nextBusyFrame(last = math.huge): number {
  const following = currentFrame() + 1;
  if (work.some(({ isActive }) => isActive())) return following;
  const due = math.min(nextTimerFrame() ?? last, last);
  const fillsGap = due > following && work.some(({ isWatched }) => isWatched?.() === true);
  return fillsGap ? math.max(following, due - WATCHED_FRAMES) : due;
}

function runWork(): void {
  for (const { run, side, stage } of work) {
    if (side.hasEnded) continue;
    passTo(side.owner);
    run(1 / FRAMES_PER_SECOND);
    // Deferred handlers of Heartbeat queue up behind what the waiting threads deferred.
    if (stage !== Stage.Timers || !areSignalsDeferred()) runDeferred();
  }
}

let framesRun = 0;
let lastSampled = 0;

/** Frames are much alike, so one shows what is hot in all since the last. The gaps double. */
function runSampledWork(): void {
  findHotCode(framesRun - lastSampled);
  lastSampled = framesRun;
  runWork();
  findHotCode(0);
}

function runFrame(frame: number): void {
  moveToFrame(frame);
  resetReentrancy();
  const isSampled = ++framesRun - lastSampled >= math.clamp(lastSampled, 32, 1024);
  actAs(OWN_WORLD.owner, isSampled ? runSampledWork : runWork);
  runDeferred();
}

/** Runs the next frame that has something to do. False when no frame ever will. */
export function runNextFrame(): boolean {
  const frame = nextBusyFrame();
  if (frame < math.huge) runFrame(math.max(frame, currentFrame()));
  return frame < math.huge;
}

let framesAdvanced = 0;

/** The seconds that `advanceFrames` has run so far, as opposed to those that threads waited. */
export function advancedTime(): number {
  return framesAdvanced / FRAMES_PER_SECOND;
}

function advanceTo(last: number, isDone?: () => boolean): void {
  runDeferred();
  while (currentFrame() < last && !isDone?.()) {
    const frame = math.clamp(nextBusyFrame(last), currentFrame(), last);
    framesAdvanced += frame - currentFrame();
    runFrame(frame);
  }
}

/** Lets this many frames pass, without yielding. */
export function advanceFrames(count: number): void {
  advanceTo(currentFrame() + count);
}

/** Lets frames pass until `isDone`, without yielding. False if the time ran out first. */
export function advanceUntil(isDone: () => boolean, seconds: number): boolean {
  advanceTo(currentFrame() + framesIn(seconds), isDone);
  return isDone();
}
