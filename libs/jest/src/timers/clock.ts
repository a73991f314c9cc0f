// Fake time, and the timers that wait for it. All times are in milliseconds.
import { newError } from "../../../shared/error";
import { type Timer, TimerQueue } from "./queue";

export const DEFAULT_TIMER_LIMIT = 100_000;

export class FakeClock {
  /** Since the clock was made. */
  elapsed = 0;
  /** When above zero, time moves in whole frames of this length. */
  frameTime = 0;
  readonly timers = new TimerQueue();
  private scheduled = 0;

  constructor(
    /** The Unix time, in seconds, at which `elapsed` was 0. */
    private epoch: number,
    private limit: number,
  ) {}

  unixTime(): number {
    return this.epoch + this.elapsed / 1000;
  }

  setUnixTime(seconds: number): void {
    this.epoch = seconds - this.elapsed / 1000;
  }

  schedule(seconds: number, thread: thread, fire: () => void): Timer {
    // 0.07 * 1000 is a little over 70, and would not be due after 70 ms.
    const duration = math.max(math.round(seconds * 1e9) / 1e6, 0);
    // The sliver of a frame puts a timer that ends on a frame's edge into the next frame.
    const due = this.elapsed + this.frameTime / 1000 + duration;
    const timer = { due, order: this.scheduled++, thread, fire };
    this.timers.add(timer);
    return timer;
  }

  /** Stops a chain of timers or tasks that would never end. */
  checkLimit(runs: number): void {
    if (runs < this.limit) return;
    error(newError(`Aborting after running ${this.limit} timers, assuming an infinite loop!`));
  }

  runAll(): void {
    this.runUntil(math.huge);
  }

  runPending(): void {
    for (const timer of this.timers.inOrder()) {
      if (this.timers.remove(timer)) this.fire(timer);
    }
  }

  advanceBy(duration: number): void {
    const target = this.endOfFrame(this.elapsed + duration);
    this.runUntil(target);
    this.moveTo(target);
  }

  advanceToNext(): boolean {
    const timer = this.timers.soonest();
    if (timer) this.runUntil(this.endOfFrame(timer.due));
    return timer !== undefined;
  }

  private runUntil(target: number): void {
    for (let runs = 0; ; runs++) {
      const timer = this.timers.soonest();
      if (!timer || timer.due > target) return;
      this.checkLimit(runs);
      this.timers.remove(timer);
      this.fire(timer);
    }
  }

  private fire(timer: Timer): void {
    this.moveTo(this.endOfFrame(timer.due));
    timer.fire();
  }

  private endOfFrame(moment: number): number {
    if (this.frameTime === 0) return moment;
    // A whole number of frames may divide to just under that number.
    return (math.floor(moment / this.frameTime + 1e-9) + 1) * this.frameTime;
  }

  private moveTo(moment: number): void {
    this.elapsed = math.max(this.elapsed, moment);
  }
}
