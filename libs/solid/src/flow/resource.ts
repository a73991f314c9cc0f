import { checkFunction } from "../../../shared/check-type";
import { awaitThenable, isThenable } from "../../../shared/thenable";
import { isCallable } from "../../../shared/values";
import {
  batch,
  createEffect,
  createMemo,
  createSignal,
  onCleanup,
  untrack,
} from "../../../signals/src";
import { endThread } from "../hooks/thread";

export type ResourceState = "unresolved" | "pending" | "ready" | "refreshing" | "errored";

export interface Resource<T> {
  /** The last answer. Throws the fetcher's error, for an ErrorBoundary to catch. */
  (): T;
  /** The last answer, even after an error. */
  readonly latest: T;
  readonly loading: boolean;
  readonly error: unknown;
  readonly state: ResourceState;
}

export interface ResourceActions<T> {
  /** Fetches again. The fetcher gets `info`, or true, as `refetching`. */
  refetch: (info?: unknown) => void;
  /** Replaces the value. A fetch that is under way still answers. */
  mutate: (value: T | ((previous: T) => T)) => void;
}

export type ResourceFetcher<S, T> = (
  source: S,
  info: { value: T | undefined; refetching: unknown },
) => T | Promise<T> | { output(): { unwrapOk(): T } };

type Source<S> = () => S | false | undefined;
type Created<T> = [resource: Resource<T>, actions: ResourceActions<T>];
type Fetcher = ResourceFetcher<unknown, unknown>;
type Options = { initialValue?: unknown };

interface Request {
  thread?: thread;
  stopWaiting?: () => void;
}

function abandon(request: Request | undefined): void {
  if (request?.thread) endThread(request.thread);
  request?.stopWaiting?.();
}

function answer(request: Request, fetch: () => unknown): LuaTuple<[boolean, ...unknown[]]> {
  const [succeeded, result] = pcall(fetch);
  if (!succeeded || !isThenable(result)) return $tuple(succeeded, result);
  return awaitThenable(result, (stop) => (request.stopWaiting = stop));
}

/** A value that takes time to get. The fetcher may yield or return a Promise or a future. */
export function createResource<T>(
  fetcher: ResourceFetcher<true, T>,
  options: { initialValue: T },
): Created<T>;
export function createResource<T>(fetcher: ResourceFetcher<true, T>): Created<T | undefined>;
/** Fetches whenever `source` changes, unless it is false or undefined. */
export function createResource<T, S>(
  source: Source<S>,
  fetcher: ResourceFetcher<S, T>,
  options: { initialValue: T },
): Created<T>;
export function createResource<T, S>(
  source: Source<S>,
  fetcher: ResourceFetcher<S, T>,
): Created<T | undefined>;
export function createResource(
  first: Callback,
  second?: Callback | Options,
  third?: Options,
): Created<unknown> {
  const hasSource = isCallable(second);
  const fetcher = (hasSource ? second : first) as Fetcher;
  checkFunction("createResource", "the fetcher", fetcher);
  const initial = (hasSource ? third : (second as Options | undefined))?.initialValue;
  const source = hasSource ? createMemo(() => first() as unknown) : () => true;

  let hasValue = initial !== undefined;
  const value = createSignal<unknown>(initial);
  const failure = createSignal<unknown>(undefined);
  const state = createSignal<ResourceState>(hasValue ? "ready" : "unresolved");
  const loading = createSignal(false);
  let current: Request | undefined;
  let isDisposed = false;

  const enter = (entered: ResourceState, problem?: unknown) => {
    state(entered);
    loading(entered === "pending" || entered === "refreshing");
    failure.set(() => problem);
  };
  const rest = () => enter(hasValue ? "ready" : "unresolved");
  const store = (answered: unknown) => {
    hasValue = true;
    value.set(() => answered);
  };

  const run = (request: Request, key: unknown, refetching: unknown) => {
    request.thread = coroutine.running();
    const info = { value: value.peek, refetching };
    const [succeeded, result] = answer(request, () => fetcher(key, info));
    if (current !== request) return;
    current = undefined;
    batch(() => {
      if (!succeeded) return enter("errored", result ?? "The fetcher failed");
      store(result);
      rest();
    });
  };

  const load = (refetching: unknown) => {
    if (isDisposed) return;
    const key = source();
    const stale = current;
    current = undefined;
    if (key === undefined || key === false) {
      abandon(stale);
      return batch(rest);
    }
    const request: Request = {};
    current = request;
    task.spawn(run, request, key, refetching);
    // Only now, so that a Promise which both fetches share is never without a consumer.
    abandon(stale);
    if (current === request) batch(() => enter(hasValue ? "refreshing" : "pending"));
  };
  const start = (refetching: unknown) => untrack(load, refetching);

  createEffect(() => {
    source();
    start(false);
  });
  onCleanup(() => {
    const stale = current;
    isDisposed = true;
    current = undefined;
    abandon(stale);
  });

  const fields = new Map<string, () => unknown>([
    ["latest", value],
    ["loading", loading],
    ["error", failure],
    ["state", state],
  ]);
  const behaviour = {
    __index: (_: unknown, name: string) => fields.get(name)?.(),
    __call: () => (failure() === undefined ? value() : error(failure(), 0)),
  };
  const actions: ResourceActions<unknown> = {
    refetch: (info) => start(info ?? true),
    mutate: (update) =>
      batch(() => {
        store(typeIs(update, "function") ? update(value.peek) : update);
        if (!current) rest();
      }),
  };
  return [setmetatable({}, behaviour as never) as Resource<unknown>, actions];
}
