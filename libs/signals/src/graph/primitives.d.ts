export type Accessor<T> = () => T;

export interface SignalOptions<T> {
  /** Says when a new value is no change. With `false`, every value is one. */
  eq?: ((previous: T, value: T) => boolean) | false;
  /** With `false`, a memo starts at once, not when first read. */
  lazy?: boolean;
}

export interface ReadonlySignal<T> {
  (): T;
  readonly val: T;
  /** The value, without subscribing. */
  readonly peek: T;
  /** A plain function that reads it. */
  readonly accessor: Accessor<T>;
}

export interface Signal<T> extends ReadonlySignal<T> {
  (value: T): T;
  // Last, because TypeScript infers from the last signature when a signal is passed as a function.
  (): T;
  val: T;
  /** Writes a value, or what a function makes of the latest one. */
  readonly set: (update: ((latest: T) => T) | Exclude<T, Callback>) => T;
}

export const createSignal: {
  <T>(value: T, options?: SignalOptions<T>): Signal<T>;
  <T = undefined>(): Signal<T | undefined>;
};

/** A derived value. It starts when first read, and is kept up to date from then on. */
export const createMemo: {
  <T>(
    compute: (previous: T | undefined) => T,
    initial?: undefined,
    options?: SignalOptions<T>,
  ): ReadonlySignal<T>;
  <T>(compute: (previous: T) => T, initial: T, options?: SignalOptions<T>): ReadonlySignal<T>;
};

/** Runs `compute` now, and after each change to what it read. Gives a reader of its result. */
export const createEffect: {
  <T>(compute: (previous: T | undefined) => T): Accessor<T>;
  <T>(compute: (previous: T) => T, initial: T): Accessor<T>;
  <T, Initial>(compute: (previous: T | Initial) => T, initial: Initial): Accessor<T>;
};

export const isSignal: <T = unknown>(value: unknown) => value is Signal<T>;

/** Whether `value` is a signal or a memo. */
export const isReadonlySignal: <T = unknown>(value: unknown) => value is ReadonlySignal<T>;
