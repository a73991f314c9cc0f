// The graph's records, and what is running now. An absent field is `false`, which keeps its slot.
export type Handler = (problem: unknown) => void;
export type Cleanup = (isFinal: boolean) => void;
export type Equals = (previous: unknown, value: unknown) => boolean;
export type Compute = (previous: unknown) => unknown;

export const enum State {
  Clean = 0,
  /** Something further up has changed, so a source may have. */
  Check = 1,
  Dirty = 2,
  /** `Check` or `Dirty` is added to this when a source changes during the run. */
  Running = 3,
}

export interface Failure {
  readonly problem: unknown;
  readonly handler?: Handler;
  /** Until somebody has been told of it. */
  isDue: boolean;
  /** Only for a run that is being postponed. */
  readonly awaited?: Computation;
  readonly earlier?: Failure | false;
}

/** A place in an observer's list of sources: a link, or the observer itself before the first. */
export interface Cursor {
  source?: Source;
  nextSource: Link | false;
  run: number;
}

/** An edge. It lies in its observer's list of sources, and in its source's list of observers. */
export interface Link extends Cursor {
  source: Source;
  readonly observer: Computation;
  /** The observer's run that last read through it. */
  run: number;
  nextObserver: Link | false;
  /** The first link's is the last link. */
  previousObserver: Link;
}

/** What can be read: a signal or a computation. A signal is always clean. */
export interface Source {
  value: unknown;
  state: number;
  readonly equals: Equals | false;
  failure: Failure | false;
  firstObserver: Link | false;
  /** Only for a signal: what the open batch has written to it, or `NOTHING`. */
  staged?: unknown;
}

interface TreeFields {
  readonly parent: OwnerNode | false;
  /** The nearest computation above. */
  readonly host: Computation | false;
  lastChild: OwnerNode | false;
  older: OwnerNode | false;
  newer: OwnerNode | false;
  cleanups: Cleanup[] | false;
  isDisposed: boolean;
  contexts?: Map<object, unknown> | false;
  /** Only for a binding: the context that its `value` is the value of. */
  readonly provides?: object;
}

export interface Scope extends TreeFields {
  readonly run?: undefined;
}

/** A memo or an effect. */
export interface Computation extends Source, TreeFields, Cursor {
  readonly compute: Compute;
  /** 0 until it has run. */
  run: number;
  isVisited: boolean;
}

export type OwnerNode = Scope | Computation;

export interface Current {
  owner: OwnerNode | false;
  listener: Computation | false;
  /** How far the listener has read. */
  tail: Cursor;
  /** Effects wait while this is above 0. */
  holds: number;
  batches: number;
  /** How many times over the present flush has refilled its queue. */
  round: number;
  /** Who has written in its late rounds, to find a loop. */
  writers: Map<Source, { round: number; rounds: number }> | false;
  /** Filled up to `queued`. */
  queue: Array<Computation | false>;
  queued: number;
}

/** The `equals` of every effect, and of nothing else. */
export const EFFECT: Equals = () => false;

/** Tells no staged value from a staged nil. */
export const NOTHING = {};

/** The `tail` while nothing listens. */
export const NOWHERE: Cursor = { nextSource: false, run: 0 };

export const current: Current = {
  owner: false,
  listener: false,
  tail: NOWHERE,
  holds: 0,
  batches: 0,
  round: 0,
  writers: false,
  queue: [],
  queued: 0,
};
