import { misuse } from "../../../shared/misuse";
import {
  type Context,
  createContext,
  getOwner,
  type Owner,
  runWithOwner,
} from "../../../signals/src";

const workspace = game.GetService("Workspace");

/** The instance that new elements go in. */
export const InstanceContext: Context<Instance | undefined> = createContext<Instance | undefined>(
  undefined,
);

/** The element of each handler's thread. Once a handler has yielded, nothing else tells. */
export const handlers = new WeakMap<thread, { instance?: Instance; owner: Owner | undefined }>();

/** The instance of the nearest element: in a handler, the one whose event it is. */
export function getInstance<T extends Instance | undefined = Instance>(): T {
  return (handlers.get(coroutine.running())?.instance ?? InstanceContext.getValue()) as T;
}

export function currentParent(): Instance {
  return InstanceContext.getValue() ?? workspace;
}

/** For what is made where there is no owner: a handler that has yielded lends its element's. */
export function withHandlerOwner<Result>(what: unknown, make: () => Result): Result {
  const owner = handlers.get(coroutine.running())?.owner;
  if (!owner) misuse(`${what} has no owner to clean it up. Make it inside createRoot`);
  return runWithOwner(owner, make);
}

/** Runs `make` under the current owner, or failing that under the one that a handler lends. */
export function withOwner<Result>(what: string, make: () => Result): Result {
  return getOwner() ? make() : withHandlerOwner(what, make);
}

/** Starts `body` under `owner`, as a handler that may yield and is left to finish. */
export function spawnHandler(owner: Owner, body: () => void): void {
  runWithOwner(owner, () =>
    task.spawn(() => {
      handlers.set(coroutine.running(), { owner });
      body();
      handlers.delete(coroutine.running());
    }),
  );
}

/** Runs `callback` so that the elements that it makes go in `instance`. */
export function runWithInstance<Result>(
  instance: Instance | undefined,
  callback: () => Result,
): Result {
  return InstanceContext.apply(instance, callback);
}
