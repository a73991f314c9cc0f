import { checkFunction } from "../../../shared/check-type";
import { misuse } from "../../../shared/misuse";
import { type Args, variadic } from "../../../shared/varargs";
import { createScope, onCleanup, type Owner, runWithOwner } from "../../../signals/src";
import { callWithInstance, packingAfter } from "./calls";
import { handlers } from "./context";
import { type Listener, ownerOf } from "./lifetime";

export type Connector = "Connect" | "Once" | "ConnectParallel";

type Members = Record<string, unknown>;

/** A method such as `GetPropertyChangedSignal` takes its arguments before the handler. */
function findSignal(instance: Instance, name: string, value: unknown): [unknown, unknown] {
  const member = (instance as unknown as Members)[name];
  if (!typeIs(member, "function") || !typeIs(value, "table")) return [member, value];
  const args = table.clone(value as defined[]);
  const handler = args.pop();
  return [member(instance, ...args), handler];
}

function refuseEvent(instance: Instance, name: string): never {
  return misuse(`${name} is not an event of ${instance.ClassName}`);
}

/** Runs a handler in a thread of its own, so that it may yield. Its wait ends with the owner. */
function handle(instance: Instance, owner: Owner | undefined, handler: Callback, args: Args): void {
  const waiting: { stopWatching?: () => void } = {};
  const hadParent = instance.Parent !== undefined;
  const thread = task.spawn(() => {
    handlers.set(coroutine.running(), { instance, owner });
    callWithInstance(handler, instance, args);
    handlers.delete(coroutine.running());
    waiting.stopWatching?.();
  });
  // A handler that has removed its own element still has its work to finish.
  if (!handlers.has(thread) || coroutine.status(thread) === "dead" || owner?.isDisposed) return;
  if (hadParent && instance.Parent === undefined) return;
  createScope((dispose) => {
    waiting.stopWatching = dispose;
    // With deferred events we hear of a Destroy too late to tell whether the handler called it.
    const untilDestroyed = instance.Destroying.Connect(() => {});
    onCleanup(() => {
      const isTooLate = !untilDestroyed.Connected;
      untilDestroyed.Disconnect();
      if (isTooLate || coroutine.status(thread) !== "suspended") return;
      handlers.delete(thread);
      task.cancel(thread);
    });
  });
}

/** Connects a handler, which runs under `owner`, until the current owner is cleaned up. */
export function listen(
  instance: Instance,
  name: string,
  connector: Connector,
  value: unknown,
  owner: Owner | undefined,
): void {
  const [signal, handler] = findSignal(instance, name, value);
  if (!typeIs(signal, "RBXScriptSignal")) refuseEvent(instance, name);
  checkFunction(name, "the handler", handler);

  const connection = signal[connector](
    variadic((args) => runWithOwner(owner, () => handle(instance, owner, handler, args))),
  );
  onCleanup(() => connection.Disconnect());
}

function hear(listener: Listener, handler: Callback, args: Args): void {
  const owner = ownerOf(listener);
  if (owner) runWithOwner(owner, () => handle(listener.instance, owner, handler, args));
}

/** Connects a handler until the instance is destroyed. */
export function listenForLife(listener: Listener, name: string, handler: Callback): void {
  const signal = (listener.instance as unknown as Members)[name];
  if (!typeIs(signal, "RBXScriptSignal")) refuseEvent(listener.instance, name);
  signal.Connect(packingAfter(hear, listener, handler));
}
