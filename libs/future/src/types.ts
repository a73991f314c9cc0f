/** What a function returns, as a list of arguments. */
export type Values<T> = [T] extends [never]
  ? never[]
  : [T] extends [LuaTuple<infer List>]
    ? List
    : [value: T];

type FirstValue<F> =
  F extends Future<infer T> ? (T extends LuaTuple<infer List> ? List[0] : T) : never;
type ValueOf<F> = F extends Future<infer T> ? T : never;
type ValuesOfEach<List> = List extends [infer First, ...infer Rest]
  ? [...Values<ValueOf<First>>, ...ValuesOfEach<Rest>]
  : List extends []
    ? []
    : unknown[];

interface Variant<T> {
  /** Whether the work returned. */
  ok(): this is Ok<T>;
  /** Whether the work threw, timed out or was cancelled. */
  error(): this is Failure<T>;
  isOk(): this is Ok<T>;
  isErr(): this is Failure<T>;
  isCancelled(): boolean;
  isTimedOut(): boolean;
  /** The values. Throws for a failure. */
  unwrapOk(): T;
  /** The error. Throws for a success. */
  unwrapErr(): unknown;
  /** Where the work threw, or where it was waiting when time ran out. */
  traceback(): string | undefined;
}

export interface Ok<T> extends Variant<T> {
  /** @deprecated Only the compiler sees this. */
  readonly _nominal_Ok: unique symbol;
  /** Every value that the work returned. */
  unwrap(): T;
}

export interface Failure<T = never> extends Variant<T> {
  /** @deprecated Only the compiler sees this. */
  readonly _nominal_Failure: unique symbol;
  /** The error, as it was thrown. */
  unwrap(): unknown;
}

export type Result<T> = Ok<T> | Failure<T>;

export interface Poll<T> {
  isReady(): boolean;
  isPending(): boolean;
  /** Throws while pending. */
  unwrap(): Result<T>;
}

export interface Future<T> {
  isReady(): boolean;
  isPending(): boolean;
  /** The result. Throws while pending. */
  output(): Result<T>;
  poll(): Poll<T>;
  /** Yields until there is a result. */
  await(): Result<T>;
  /** Yields until there is a result, then returns its values or throws its error. */
  expect(): T;
  /** Stops the work, and the futures that only this one waits for. Does nothing once ready. */
  cancel(): void;
  /** A future that fails unless this one is ready in time. */
  timeout(seconds: number): Future<T>;

  map<U>(transform: (...values: Values<T>) => U): Future<U>;
  mapOk<U>(transform: (...values: Values<T>) => U): Future<U>;
  mapErr(transform: (reason: unknown) => unknown): Future<T>;
  andThen<U>(proceed: (...values: Values<T>) => Future<U>): Future<U>;
  orElse<U>(recover: (reason: unknown) => Future<U>): Future<T | U>;
  unwrapOrElse<U>(recover: (reason: unknown) => U): Future<T | U>;
  after<U>(proceed: (result: Result<T>) => Future<U>): Future<U>;
  inspectOk(inspect: (...values: Values<T>) => void): Future<T>;
  inspectErr(inspect: (reason: unknown) => void): Future<T>;
  /** Every value of this future, then every value of the other. */
  join<U>(other: Future<U>): Future<LuaTuple<[...Values<T>, ...Values<U>]>>;
  joinAll<List extends Future<unknown>[]>(
    ...others: List
  ): Future<LuaTuple<[...Values<T>, ...ValuesOfEach<List>]>>;

  toPromise(promiseClass: PromiseConstructor): Promise<Values<T>[0]>;
}

type Futures = readonly Future<unknown>[] | [];
type Start = <Args extends unknown[], T>(work: (...args: Args) => T, ...args: Args) => Future<T>;

export interface FutureConstructor extends Start {
  new <Args extends unknown[], T>(work: (...args: Args) => T, ...args: Args): Future<T>;
  /** Starts `work` at once, on a thread of its own. */
  readonly new: Start;
  readonly ok: <List extends unknown[]>(
    ...values: List
  ) => Future<List extends [infer Only] ? Only : List extends [] ? undefined : LuaTuple<List>>;
  readonly err: (reason: unknown) => Future<never>;
  /** The first value of each future, in order, or the first failure. */
  readonly all: <List extends Futures>(
    futures: List,
  ) => Future<{ -readonly [Index in keyof List]: FirstValue<List[Index]> }>;
  /** The result of each future, in order. */
  readonly allSettled: <List extends Futures>(
    futures: List,
  ) => Future<{ -readonly [Index in keyof List]: Result<ValueOf<List[Index]>> }>;
  /** The result of the first future to return or fail. */
  readonly race: <List extends Futures>(futures: List) => Future<ValueOf<List[number]>>;
  readonly fromPromise: <T>(promise: Promise<T>) => Future<T>;
  readonly is: (value: unknown) => value is Future<unknown>;
}
