import { checkFunction } from "../../shared/check-type";
import { misuse } from "../../shared/misuse";
import { equalityOf, refuseDotCall } from "./arguments";
import { ChangeSignal } from "./change-signal";
import type { HolderOptions, IReadonlyValueHolder, ValueChanged } from "./interfaces";

/** Counts the writes to all holders. While it stands still, no derived value can be out of date. */
export const clock = { now: 0 };

/** How often `updateValue` starts again before it gives up. */
const MOST_TRIES = 100;

/** Whether this copy of the library made `value`. */
export function isHolder(value: unknown): value is Holder<unknown> {
  return typeIs(value, "table") && rawget(value, "clock") === clock;
}

export function checkUsable(holder: unknown, method: string): void {
  if (!isHolder(holder)) refuseDotCall(method, "holder");
  if (holder.signal.isClosed) {
    misuse(`${getmetatable(holder)}:${method} was called after destroy. Make a new holder`);
  }
}

/** What the plain, lockable and derived holders have in common. */
export abstract class Holder<T> implements IReadonlyValueHolder<T> {
  public readonly valueChanged: ValueChanged<T>;
  /** @internal */
  public readonly signal = new ChangeSignal<T>();
  /** @internal */
  public readonly clock = clock;
  /** @internal */
  public changedAt = 0;
  /**
   * How many derivations away from a written holder this one is.
   * @internal
   */
  public depth = 0;
  /** @internal */
  public value: T;
  /** @internal */
  protected readonly equals: (current: T, incoming: T) => boolean;

  /** The thread that last wrote. */
  private writer?: thread;

  protected constructor(initialValue: T, options: HolderOptions<T> | undefined, caller: string) {
    if (rawequal(initialValue, getmetatable(this))) {
      misuse(`${caller} was made with a colon. Use a dot: ${caller}.create(value)`);
    }
    this.equals = equalityOf(options, caller);
    this.value = initialValue;
    this.valueChanged = this.signal;
  }

  public getValue(): T {
    checkUsable(this, "getValue");
    return this.value;
  }

  public destroy(): void {
    if (!isHolder(this as unknown)) refuseDotCall("destroy", "holder");
    if (this.signal.isClosed) {
      warn(debug.traceback(`This ${getmetatable(this)} is already destroyed`, 2));
    }
    this.signal.close();
  }

  /**
   * Brings `value` and `changedAt` up to date. Only a derived holder can be behind.
   * @internal
   */
  public refresh(): void {}

  /** @internal */
  protected write(newValue: T): void {
    const { signal, equals, value: oldValue } = this;
    if (equals(oldValue, newValue)) return;
    signal.checkNotLooping();
    this.value = newValue;
    this.changedAt = ++clock.now;
    this.writer = coroutine.running();
    signal.fire(newValue, oldValue);
  }

  /**
   * Writes what `compute` makes of the value. If the value changed while `compute` yielded, that
   * result would undo the change, so `compute` runs again.
   * @internal
   */
  protected update(compute: (currentValue: T) => T, checkAllowed?: () => void): void {
    checkFunction("updateValue", "the argument", compute);
    for (const _ of $range(1, MOST_TRIES)) {
      checkAllowed?.();
      const { changedAt } = this;
      const newValue = compute(this.value);
      checkUsable(this, "updateValue");
      checkAllowed?.();
      if (this.changedAt === changedAt) return this.write(newValue);
      if (this.writer === coroutine.running()) {
        misuse("updateValue: the function wrote to its own holder. Return the new value instead");
      }
    }
    misuse(
      `updateValue wrote nothing: the value changed during each of ${MOST_TRIES} tries. Wait before you update, or take a lock`,
    );
  }
}
