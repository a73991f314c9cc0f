import { isCallable } from "../../../shared/values";
import { createMemo, untrack } from "../../../signals/src";
import type { Element } from "../elements/element";
import { inOrder } from "../props/in-order";
import { isIterable } from "../props/proxy";

const AT_ONCE = { lazy: false };

const settled = new WeakSet<Callback>();

/** Marks an accessor that builds nothing when it is called, and so needs no computation. */
export function asSettled(accessor: () => Element): () => Element {
  settled.add(accessor);
  return accessor;
}

/**
 * Gives each dynamic child a computation under the current owner. Left to the parent element, it
 * would run outside this owner's contexts and error handler, or never if there is no such element.
 */
export function settle(content: Element): Element {
  if (typeIs(content, "Instance")) return content;
  if (isCallable(content)) {
    if (settled.has(content)) return content;
    const current = createMemo(() => settle(content() as Element), undefined, AT_ONCE);
    return asSettled(() => current());
  }
  if (!isIterable(content)) return content;
  if (!typeIs(content, "table")) return settle(() => inOrder(content) as Element[]);
  return inOrder(content).mapFiltered((part) => settle(part as Element));
}

/** Tells a function that renders from a dynamic child, which has no parameters. */
export function takesArguments(value: unknown): value is Callback {
  return typeIs(value, "function") && debug.info(value, "a")[0] > 0;
}

/** Renders afresh, untracked, each time that `choose` gives something else. */
export function branch<T>(choose: () => T, render: (choice: T) => Element): () => Element {
  const choice = createMemo(() => choose());
  const content = createMemo(
    () => {
      const chosen = choice();
      return untrack(() => settle(render(chosen)));
    },
    undefined,
    AT_ONCE,
  );
  return asSettled(() => content());
}
