// What the tool gives the engine to start a job.

/** What a worker prepares once, for every job that has the same. */
export interface Template {
  /** The module of `engine/drivers`. */
  driver: string;
  deferredSignals: boolean;
  shared: object;
  /** Whether the tool wants to know what each job loads. */
  reportsLoads?: boolean;
  /** Whether the engine sends what a trace is made from. */
  isTraced?: boolean;
  /** Whether real time adds to the clocks. One seed then no longer fixes the run. */
  followsRealTime?: boolean;
}

export interface Details {
  /** The date at which the world begins, in seconds since 1970. */
  now: number;
  seed: number;
  /** Absent in a job whose only purpose is that the snapshot gets taken. */
  own?: object;
}
