/** A root, scope, memo or effect. What is made under it is disposed with it. */
export interface Owner {
  readonly isDisposed: boolean;
  apply<T>(body: () => T): T;
}

/** Runs `body` under an owner that lasts until `dispose` is called. Contexts reach into it. */
export const createRoot: <T>(body: (dispose: () => void) => T) => T;

/** As `createRoot`, but also disposed with the current owner. Errors below it carry `name`. */
export const createScope: <T>(body: (dispose: () => void) => T, name?: string) => T;

export const getOwner: () => Owner | undefined;

/** Runs `body`, untracked, under an owner that was kept from earlier. */
export const runWithOwner: <T>(owner: Owner | undefined, body: () => T) => T;

/** Runs `cleanup` before the current owner runs again, or with `true` when it is disposed. */
export const onCleanup: (cleanup: (isFinal: boolean) => void) => void;

/** Takes the errors of the computations below the current owner. */
export const onError: (handler: (problem: unknown) => void) => void;

export const provide: (caller: string, key: object, value: unknown) => void;

export const lookUp: <T>(key: object, fallback: T) => T;
