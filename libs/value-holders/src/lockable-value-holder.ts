import { checkFunction } from "../../shared/check-type";
import { misuse } from "../../shared/misuse";
import { apply, spread } from "../../shared/varargs";
import { checkUsable, Holder } from "./holder";
import type { HolderOptions, ILockableValueHolder } from "./interfaces";

function refuse(method: string, problem: string): never {
  return misuse(`LockableValueHolder:${method} ${problem}`);
}

function describeKey(lockKey: unknown): string {
  return lockKey === undefined ? "no key" : "a wrong or spent key";
}

/** A value holder that only the owner of its lock can write, for as long as it is locked. */
export class LockableValueHolder<T> extends Holder<T> implements ILockableValueHolder<T> {
  /** `scope` is the thread that `withLock` is running on. */
  private lock: { readonly key: object; readonly scope?: thread } | undefined;

  public constructor(initialValue: T, options?: HolderOptions<T>) {
    super(initialValue, options, "LockableValueHolder");
  }

  public static create<T>(
    this: void,
    initialValue: T,
    options?: HolderOptions<T>,
  ): ILockableValueHolder<T> {
    return new LockableValueHolder(initialValue, options);
  }

  public setValue(newValue: T, lockKey?: object): void {
    checkUsable(this, "setValue");
    this.checkKey("setValue", lockKey);
    this.write(newValue);
  }

  public updateValue(update: (currentValue: T) => T, lockKey?: object): void {
    checkUsable(this, "updateValue");
    this.update(update, () => this.checkKey("updateValue", lockKey));
  }

  public isLocked(): boolean {
    checkUsable(this, "isLocked");
    return this.currentKey() !== undefined;
  }

  public tryTakeLock(): object | undefined {
    checkUsable(this, "tryTakeLock");
    return this.currentKey() === undefined ? this.take("tryTakeLock") : undefined;
  }

  public mustTakeLock(): object {
    checkUsable(this, "mustTakeLock");
    return this.take("mustTakeLock");
  }

  public releaseLock(lockKey: object): void {
    checkUsable(this, "releaseLock");
    if (this.currentKey() === undefined) {
      refuse("releaseLock", "found the holder unlocked. Release each lock once");
    }
    this.checkKey("releaseLock", lockKey);
    this.lock = undefined;
  }

  public withLock<Result>(callback: (lockKey: object) => Result): Result {
    checkUsable(this, "withLock");
    checkFunction("LockableValueHolder:withLock", "the callback", callback);
    const key = this.take("withLock", coroutine.running());
    const [ok, outcome] = pcall(apply, callback, [key]);
    // The callback may have released early, and the lock may be someone else's by now.
    if (this.lock?.key === key) this.lock = undefined;
    if (!ok) error(outcome, 0);
    return spread(outcome) as Result;
  }

  private currentKey(): object | undefined {
    const { lock } = this;
    if (lock === undefined) return undefined;
    // A cancelled thread runs no more code, so its `withLock` cannot release.
    if (lock.scope && coroutine.status(lock.scope) === "dead") return undefined;
    return lock.key;
  }

  private take(method: string, scope?: thread): object {
    if (this.currentKey() !== undefined) {
      refuse(method, "found the lock taken. Release it first, or use tryTakeLock");
    }
    this.lock = { key: {}, scope };
    return this.lock.key;
  }

  private checkKey(method: string, lockKey: unknown): void {
    const key = this.currentKey();
    if (key === undefined || key === lockKey) return;
    refuse(
      method,
      `got ${describeKey(lockKey)} while the holder is locked. Pass the key of the current lock`,
    );
  }
}
