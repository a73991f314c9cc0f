export interface HolderOptions<T> {
  /** Says whether two values count as the same. A value that does is dropped, and nothing fires. */
  readonly equals?: (current: T, incoming: T) => boolean;
}

export interface Connection {
  readonly Connected: boolean;
  Disconnect(): void;
  /** The same as `Disconnect`, for maids, which call `Destroy` on a table. */
  Destroy(): void;
}

export interface ValueChanged<T> {
  Connect(listener: (newValue: T, oldValue: T) => void): Connection;
  /** Connects for the next change only. */
  Once(listener: (newValue: T, oldValue: T) => void): Connection;
  /** Yields until the next change. */
  Wait(): LuaTuple<[newValue: T, oldValue: T]>;
}

export interface IReadonlyValueHolder<T> {
  readonly valueChanged: ValueChanged<T>;
  getValue(): T;
  /** Disconnects every listener. After this the other methods throw, and this one warns. */
  destroy(): void;
}

export interface IValueHolder<T> extends IReadonlyValueHolder<T> {
  /** Stores the value and fires `valueChanged`, unless it equals the current one. */
  setValue(newValue: T): void;
  /** Sets the value to what `update` returns. It runs again if the value changed while it yielded. */
  updateValue(update: (currentValue: T) => T): void;
}

export interface ILockableValueHolder<T> extends IReadonlyValueHolder<T> {
  /** Throws if the holder is locked and `lockKey` is not its key. */
  setValue(newValue: T, lockKey?: object): void;
  /** Checks the key before `update` runs, and again before its result is stored. */
  updateValue(update: (currentValue: T) => T, lockKey?: object): void;
  isLocked(): boolean;
  /** Returns a new key, or undefined if the lock is taken. */
  tryTakeLock(): object | undefined;
  /** Returns a new key, or throws if the lock is taken. */
  mustTakeLock(): object;
  /** Throws unless `lockKey` is the key of the current lock. */
  releaseLock(lockKey: object): void;
  /** Holds the lock until `callback` returns, throws or is cancelled. Throws if it is taken. */
  withLock<Result>(callback: (lockKey: object) => Result): Result;
}
