import { isCallable } from "../../../shared/values";
import { createEffect, onCleanup } from "../../../signals/src";
import { inOrder } from "../props/in-order";
import { isIterable } from "../props/proxy";
import { currentParent } from "./context";
import type { Element } from "./element";
import { lastShown, orderChildren, reorder } from "./order";

/** Elements with a `Parent` prop, which stay where it put them. */
export const selfPlaced = new Set<Instance>();

/** A list of children. Iterating it as a map steps over the holes that undefined ones leave. */
type Sparse = ReadonlyMap<number, Element>;

function release(child: Instance, parent: Instance): void {
  if (child.Parent === parent) child.Parent = undefined;
}

/** Keeps the instances that `read` gives in `parent`, and takes out those that it stops giving. */
function follow(read: () => unknown, parent: Instance): void {
  let shown = new Set<Instance>();
  let leaving = new Set<Instance>();

  const show = (child: unknown): void => {
    if (typeIs(child, "Instance")) {
      if (leaving.has(child)) leaving.delete(child);
      else if (selfPlaced.has(child)) return;
      else if (child.Parent !== parent) child.Parent = parent;
      shown.add(child);
    } else if (isCallable(child)) follow(child, parent);
    else if (isIterable(child)) for (const [, each] of child as Sparse) show(each);
  };

  onCleanup(() => {
    lastShown.delete(read);
    shown.forEach((child) => release(child, parent));
  });
  createEffect((hasRun) => {
    const children = read();
    lastShown.set(read, children ?? false);
    // The first time, whatever mounts this is about to number it.
    if (hasRun) reorder(parent);
    [shown, leaving] = [leaving, shown];
    show(children);
    for (const child of leaving) release(child, parent);
    leaving.clear();
    return true;
  }, false);
}

/** `isNew` says that whatever `parent` already holds was made for it, and goes with its owner. */
export function mount(child: unknown, parent: Instance, isNew: boolean): void {
  if (typeIs(child, "Instance")) {
    if ((isNew && child.Parent === parent) || selfPlaced.has(child)) return;
    child.Parent = parent;
    onCleanup(() => release(child, parent));
  } else if (isCallable(child)) follow(child, parent);
  else if (typeOf(child) === "userdata") follow(() => child, parent);
  else if (typeIs(child, "table"))
    for (const [, each] of child as Sparse) mount(each, parent, isNew);
}

/** Mounts all the children of an element. */
export function mountChildren(children: unknown, parent: Instance, isNew: boolean): void {
  mount(children, parent, isNew);
  orderChildren(children, parent);
}

/** Shows children in the current instance, until the current owner is cleaned up. */
export function insert(children: Element): void {
  mountChildren(children, currentParent(), false);
}

function flatten(child: unknown, into: defined[]): defined[] {
  if (isCallable(child)) flatten(child(), into);
  else if (isIterable(child)) for (const each of inOrder(child)) flatten(each, into);
  else if (child !== undefined) into.push(child as defined);
  return into;
}

/** Calls every function among the children. A list comes back flat, and a lone child alone. */
export function unwrapChildren(children: Element): Element {
  if (isCallable(children)) return unwrapChildren(children());
  return isIterable(children) ? (flatten(children, []) as Element[]) : children;
}
