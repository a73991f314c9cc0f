// The timer functions of the `jest` object.
import { writableLibrary } from "../mock/libraries";
import { slots, spyOnSlot } from "../mock/slots";
import { newError } from "../../../shared/error";
import { DEFAULT_TIMER_LIMIT, FakeClock } from "./clock";
import { type Deferred, fakesFor, startOnce } from "./fakes";

export interface FakeTimersOptions {
  /** The time to start at: a `DateTime`, or Unix seconds. */
  now?: number | DateTime;
  /** Functions to leave real, such as `"os.clock"`. */
  doNotFake?: string[];
  /** How many timers one call may run. */
  timerLimit?: number;
}

let faked: { clock: FakeClock; deferred: Deferred[] } | undefined;

export const areTimersFake = (): boolean => faked !== undefined;

function fakeClock(): FakeClock {
  if (faked) return faked.clock;
  error(
    newError(
      "A function to advance timers was called but the timers API is not mocked with fake timers. Call `jest.useFakeTimers()` in this test.",
    ),
  );
}

function amount(value: unknown, name: string): number {
  if (typeIs(value, "number") && value >= 0) return value;
  error(newError(`${name} must be a number that is not negative; ${value} given`));
}

function unixSeconds(moment: unknown): number {
  if (moment === undefined) return DateTime.now().UnixTimestamp;
  if (typeIs(moment, "number")) return moment;
  if (typeIs(moment, "DateTime")) return moment.UnixTimestampMillis / 1000;
  error(newError(`The system time must be a DateTime or a number; ${typeOf(moment)} given`));
}

/** React's test helpers tell fake timers by `task.delay` being a mock, as it is in Jest Roblox. */
function showDelay(): void {
  const { fake, spy, forwarder } = slots.get("task.delay")!;
  const library = writableLibrary("task");
  if (fake) library.delay = spy;
  else if (library.delay === spy) library.delay = forwarder;
}

/** Does nothing if timers are fake already. Jest's older `"modern"` and `"legacy"` mean the same. */
export function useFakeTimers(given?: FakeTimersOptions | string): void {
  if (faked) return;
  const options: FakeTimersOptions = typeIs(given, "table") ? (given as FakeTimersOptions) : {};
  const clock = new FakeClock(unixSeconds(options.now), options.timerLimit ?? DEFAULT_TIMER_LIMIT);
  const deferred = new Array<Deferred>();
  const fakes: Record<string, Callback | undefined> = fakesFor(clock, deferred);
  for (const path of options.doNotFake ?? []) {
    if (!fakes[path]) error(newError(`doNotFake names ${path}, which fake timers do not replace`));
    fakes[path] = undefined;
  }
  faked = { clock, deferred };
  for (const [path, fake] of pairs(fakes)) {
    const slot = slots.get(path)!;
    slot.fake = fake;
    // Tests may ask `expect(task.delay).toHaveBeenCalled()`.
    spyOnSlot(slot).mockClear();
  }
  showDelay();
}

export function useRealTimers(): void {
  faked = undefined;
  for (const [, slot] of slots) slot.fake = undefined;
  showDelay();
}

function runDeferred(isWanted: (work: Deferred) => boolean): void {
  const clock = fakeClock();
  const { deferred } = faked!;
  // What is started may defer more, which joins the end.
  for (let index = 0, runs = 0; index < deferred.size(); index++) {
    const work = deferred[index];
    if (work.isStarted || !isWanted(work)) continue;
    clock.checkLimit(runs++);
    startOnce(work);
  }
  const waiting = deferred.filter(({ isStarted }) => !isStarted);
  deferred.clear();
  for (const work of waiting) deferred.push(work);
}

export const timerControls = {
  advanceTimersByTime: (milliseconds: number): void =>
    fakeClock().advanceBy(amount(milliseconds, "The time to advance by")),
  advanceTimersToNextTimer: (steps = 1): void => {
    const clock = fakeClock();
    let left = amount(steps, "The number of steps");
    while (left > 0 && clock.advanceToNext()) left--;
  },
  runAllTimers: (): void => fakeClock().runAll(),
  runOnlyPendingTimers: (): void => fakeClock().runPending(),
  /** Runs what `task.defer` has queued. */
  runAllTicks: (): void => runDeferred((work) => work.isTick),
  /** Runs what `task.defer` and `spawn` have queued. */
  runAllImmediates: (): void => runDeferred(() => true),
  clearAllTimers: (): void => faked?.clock.timers.clear(),
  getTimerCount: (): number => fakeClock().timers.live().size(),
  /** Takes a `DateTime`, or Unix seconds. */
  setSystemTime: (now?: number | DateTime): void => fakeClock().setUnixTime(unixSeconds(now)),
  getRealSystemTime: (): DateTime => DateTime.now(),
  /** The Unix time in milliseconds, fake or real. */
  now: (): number =>
    faked ? math.round(faked.clock.unixTime() * 1000) : DateTime.now().UnixTimestampMillis,
  setEngineFrameTime: (milliseconds: number): void => {
    fakeClock().frameTime = amount(milliseconds, "The frame time");
  },
  getEngineFrameTime: (): number => fakeClock().frameTime,
};
