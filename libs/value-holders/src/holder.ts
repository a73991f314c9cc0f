import { misuse } from "../../shared/misuse";
import { equalityOf, refuseDotCall } from "./arguments";
import { ChangeSignal } from "./change-signal";
import type { HolderOptions, IReadonlyValueHolder, ValueChanged } from "./interfaces";

/** Counts the writes to all holders. While it stands still, no derived value can be out of date. */
export const clock = { now: 0 };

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
    signal.fire(newValue, oldValue);
  }
}
