// Signals, memos and effects, as users make them.
import { misuse } from "../../../shared/misuse";
import { isCallable } from "../../../shared/values";
import { checkBody } from "../checks";
import { peek } from "./access";
import { accessorOf, type Handle, MEMO, SIGNAL } from "./handles";
import {
  type Computation,
  type Compute,
  current,
  EFFECT,
  type Equals,
  NOTHING,
  type Source,
  State,
} from "./state";
import { adopt, hostUnder, release } from "./tree";
import { flush, settle } from "./update";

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

const neverEqual: Equals = () => false;

function equalsOf(options: SignalOptions<unknown> | undefined): Equals | false {
  if (options === undefined) return false;
  if (!typeIs(options, "table") || (options.eq && !isCallable(options.eq))) {
    misuse("Options must be a table, whose `eq` is a function or false");
  }
  return options.eq === false ? neverEqual : options.eq || false;
}

export function createSignal<T>(value: T, options?: SignalOptions<T>): Signal<T>;
export function createSignal<T = undefined>(): Signal<T | undefined>;
export function createSignal(value?: unknown, options?: SignalOptions<unknown>): unknown {
  const node: Source = {
    value,
    state: State.Clean,
    equals: equalsOf(options),
    failure: false,
    firstObserver: false,
    staged: NOTHING,
  };
  return setmetatable<Handle>([node], SIGNAL);
}

function createComputation(compute: Compute, value: unknown, equals: Equals | false): Computation {
  const parent = current.owner;
  // Sixteen fields: one more would double the table's size.
  const node: Computation = {
    value,
    state: State.Dirty,
    equals,
    failure: false,
    firstObserver: false,
    parent,
    host: hostUnder(parent),
    lastChild: false,
    older: false,
    newer: false,
    cleanups: false,
    isDisposed: false,
    compute,
    nextSource: false,
    run: 0,
    isVisited: false,
  };
  if (parent) adopt(parent, node);
  return node;
}

/** A derived value. It starts when first read, and is kept up to date from then on. */
export function createMemo<T>(
  compute: (previous: T | undefined) => T,
  initial?: undefined,
  options?: SignalOptions<T>,
): ReadonlySignal<T>;
export function createMemo<T>(
  compute: (previous: T) => T,
  initial: T,
  options?: SignalOptions<T>,
): ReadonlySignal<T>;
export function createMemo(
  compute: Compute,
  initial?: unknown,
  options?: SignalOptions<unknown>,
): unknown {
  checkBody("createMemo", compute);
  const node = createComputation(compute, initial, equalsOf(options));
  if (options && options.lazy === false) peek(node);
  return setmetatable<Handle>([node], MEMO);
}

function start(effect: Computation): void {
  settle(effect);
  const failure = effect.failure;
  if (failure && !failure.handler) {
    // The error goes to the creator: by way of the flush, if there is one now.
    failure.isDue = current.holds === 0;
    release(effect);
    flush();
    error(failure.problem, 0);
  }
  flush();
}

/** Runs `compute` now, and after each change to what it read. Gives a reader of its result. */
export function createEffect<T>(compute: (previous: T | undefined) => T): Accessor<T>;
export function createEffect<T>(compute: (previous: T) => T, initial: T): Accessor<T>;
export function createEffect<T, Initial>(
  compute: (previous: T | Initial) => T,
  initial: Initial,
): Accessor<T>;
export function createEffect(compute: Compute, initial?: unknown): Accessor<unknown> {
  checkBody("createEffect", compute);
  if (!current.owner) {
    warn("createEffect was called outside createRoot, so the effect will never be disposed");
  }
  const node = createComputation(compute, initial, EFFECT);
  start(node);
  return accessorOf(node);
}

/**
 * An effect in which `context` has a value, at less cost than an effect in a scope.
 * `update` is given that value, and returns the one for its next run.
 */
export function createBinding<T>(
  context: { readonly value: T | undefined },
  value: T,
  update: (value: T) => T,
): void {
  checkBody("createBinding", update);
  const parent = current.owner;
  if (!parent) misuse("createBinding needs an owner. Call it inside createRoot");
  // Nothing can read it, so `provides` takes the place of `firstObserver`.
  const node = {
    value,
    state: State.Dirty,
    equals: EFFECT,
    failure: false,
    provides: context,
    parent,
    host: hostUnder(parent),
    lastChild: false,
    older: false,
    newer: false,
    cleanups: false,
    isDisposed: false,
    compute: update as Compute,
    nextSource: false,
    run: 0,
    isVisited: false,
  } satisfies Omit<Computation, "firstObserver"> as unknown as Computation;
  adopt(parent, node);
  start(node);
}

export function isSignal<T = unknown>(value: unknown): value is Signal<T> {
  return getmetatable(value as object) === SIGNAL;
}

/** Whether `value` is a signal or a memo. */
export function isReadonlySignal<T = unknown>(value: unknown): value is ReadonlySignal<T> {
  return isSignal(value) || getmetatable(value as object) === MEMO;
}
