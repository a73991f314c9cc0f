import { batch, createSignal, type Signal } from "../../../signals/src";
import { currentParent } from "../elements/context";
import { createTrigger, listen } from "./listen";

type Attributes = Record<string, AttributeValue | undefined>;

/** An instance's attributes as a table: reading one tracks it, and assigning one sets it. */
export function useInstanceAttributes<T extends object = Attributes>(
  instance: Instance = currentParent(),
): T {
  const signals = new Map<string, Signal<AttributeValue | undefined>>();
  const [trackAll, notifyAll] = createTrigger();
  const refresh = (name: string) =>
    batch(() => {
      signals.get(name)?.set(() => instance.GetAttribute(name));
      notifyAll();
    });
  listen(instance.AttributeChanged, refresh);

  const behaviour = {
    __index: (_: unknown, name: string) => {
      const value = instance.GetAttribute(name);
      const signal = signals.get(name) ?? createSignal<AttributeValue | undefined>(value);
      signals.set(name, signal);
      signal();
      return value;
    },
    __newindex: (_: unknown, name: string, value: AttributeValue | undefined) => {
      instance.SetAttribute(name, value);
      // The event may be deferred, and readers should not wait for it.
      if (signals.has(name) && signals.get(name)?.peek !== value) refresh(name);
    },
    __iter: () => {
      trackAll();
      return $tuple(next, instance.GetAttributes());
    },
  };
  return setmetatable({}, behaviour as never) as T;
}
