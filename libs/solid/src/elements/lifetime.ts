// How long an element lasts, and when it gets an owner of its own.
import { createScope, getOwner, onCleanup, type Owner, runWithOwner } from "../../../signals/src";
import { InstanceContext } from "./context";

/** Calls `react` if `target` is destroyed before the current owner is cleaned up. */
export function watchDestroying(target: Instance, react: () => void): void {
  const destroying = target.Destroying.Connect(react);
  onCleanup(() => destroying.Disconnect());
}

/** Makes the current owner the one of `target`: either ends when the other does. */
export function tie(target: Instance, dispose: () => void, destroys: boolean): void {
  const destroying = target.Destroying.Connect(() => {
    destroys = false;
    dispose();
  });
  onCleanup(() => {
    destroying.Disconnect();
    if (destroys) target.Destroy();
  });
  InstanceContext.populate(target);
}

/** An element that listens. Most buttons are never pressed, so it gets its owner at its first event. */
export interface Listener {
  readonly instance: Instance;
  readonly outer: Owner;
  owner: Owner | false;
  isGone: boolean;
}

/** Undefined once the element has gone. */
export function ownerOf(listener: Listener): Owner | undefined {
  if (listener.isGone || listener.outer.isDisposed) return undefined;
  listener.owner ||= runWithOwner(listener.outer, () =>
    createScope((dispose) => {
      // A handler may move its instance out of the parent that would have destroyed it.
      tie(listener.instance, dispose, true);
      return getOwner()!;
    }),
  );
  return listener.owner.isDisposed ? undefined : listener.owner;
}
