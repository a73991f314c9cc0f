export interface Listener {
  /** Gone once the listener is removed. */
  readonly callback?: Callback;
}

export interface Listeners<Args extends unknown[]> {
  /** How many are listening. */
  readonly count: number;
  readonly entries: ReadonlyArray<{ readonly callback?: (...args: Args) => void }>;
}

export const createListeners: <Args extends unknown[]>() => Listeners<Args>;

/** One that is added during a notification first hears the next. */
export const addListener: <Args extends unknown[]>(
  list: Listeners<Args>,
  callback: (...args: Args) => void,
) => Listener;

/** Takes effect at once, even during a notification. A second removal does nothing. */
export const removeListener: <Args extends unknown[]>(
  list: Listeners<Args>,
  listener: Listener,
) => void;

export const clearListeners: <Args extends unknown[]>(list: Listeners<Args>) => void;

/** Calls each in order. One that yields is left to itself; an error is reported as uncaught. */
export const notify: <Args extends unknown[]>(list: Listeners<Args>, ...args: Args) => void;
