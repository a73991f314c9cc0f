import { createSignal, onCleanup } from "../../../signals/src";

/** Connects for as long as the current owner lives. */
export function listen<T extends Callback>(event: RBXScriptSignal<T>, handler: T): void {
  const connection = event.Connect(handler);
  onCleanup(() => connection.Disconnect());
}

/** Follows a property that Roblox changes. */
export function watchProperty<T extends Instance, K extends InstancePropertyNames<T>>(
  instance: T,
  name: K,
): () => T[K] {
  const value = createSignal(instance[name]);
  listen(instance.GetPropertyChangedSignal(name), () => void value(instance[name]));
  return () => value();
}

/** A signal without a value: `notify` reruns whatever called `track`. */
export function createTrigger(): LuaTuple<[track: () => void, notify: () => void]> {
  const changes = createSignal(0);
  let count = 0;
  return $tuple(
    () => void changes(),
    () => void changes(++count),
  );
}
