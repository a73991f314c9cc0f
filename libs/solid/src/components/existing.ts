import { misuse } from "../../../shared/misuse";
import { createEffect, createSignal, onCleanup } from "../../../signals/src";
import type { InstanceAttributes } from "../elements/attributes";
import { currentParent } from "../elements/context";
import type { Element } from "../elements/element";
import { bind } from "../elements/instance";
import { branch } from "../flow/branch";
import { createTrigger, listen } from "../hooks/listen";
import { endThread } from "../hooks/thread";
import { omitProps } from "../props/split";

export type AdoptedProps<T extends Instance> = InstanceAttributes<T>;
type ElementProps<T extends Instance> = { Element: T | undefined } & AdoptedProps<T>;
type PathProps<T extends Instance> = { Path?: string } & AdoptedProps<T>;

/** Gives an instance every prop but those in `own`, and the children. */
export function adopt(target: Instance, props: object, own: string[]): void {
  if (!typeIs(target, "Instance")) misuse(`Element must be an Instance, got ${typeOf(target)}`);
  const given = omitProps(props as Record<string, unknown>, [...own, "Children"]);
  bind(target, given, () => () => (props as { Children?: Element }).Children);
}

function refer(find: () => Instance | undefined, props: object, own: string): undefined {
  // Returns nothing: an instance that arrives as a child would be moved.
  branch(find, (target) => void (target && adopt(target, props, [own])));
  return undefined;
}

function clone(find: () => Instance | undefined, props: object, own: string): Element {
  return branch(find, (template) => {
    if (!template) return undefined;
    if (!typeIs(template, "Instance"))
      misuse(`Element must be an Instance, got ${typeOf(template)}`);
    const copy = template.Clone() as Instance | undefined;
    if (!copy) misuse(`${template.GetFullName()} cannot be cloned: set its Archivable to true`);
    onCleanup(() => copy.Destroy());
    adopt(copy, props, [own]);
    copy.Parent ??= currentParent();
    return copy;
  });
}

/** The descendant of the current instance at a dotted path, once it is there. */
function waitForPath(path: () => string | undefined, follows: boolean): () => Instance | undefined {
  const root = currentParent();
  const found = createSignal<Instance | undefined>(undefined);
  const [trackRemoval, notifyRemoval] = createTrigger();
  const walk = (names: string[]) => {
    let at: Instance = root;
    // An earlier step may leave while a later one is waited for.
    while (!at.IsDescendantOf(root)) {
      at = root;
      for (const name of names) at = at.WaitForChild(name);
    }
    found.set(() => at);
  };
  createEffect(() => {
    const names = path();
    trackRemoval();
    found.set(() => undefined);
    if (names === undefined || names === "") return;
    const thread = task.spawn(walk, names.split("."));
    onCleanup(() => endThread(thread));
  });
  createEffect(() => {
    const target = found();
    if (!target || !follows) return;
    listen(target.AncestryChanged, () => {
      if (!target.IsDescendantOf(root)) notifyRemoval();
    });
  });
  return () => found();
}

/** Gives props and children to an instance that exists, which is neither moved nor destroyed. */
export function Ref<T extends Instance>(props: ElementProps<T>): Element {
  return refer(() => props.Element, props, "Element");
}

/** Mounts a copy of an instance, with props and children. */
export function Cloned<T extends Instance>(props: ElementProps<T>): Element {
  return clone(() => props.Element, props, "Element");
}

/** Ref, for the instance at a path below the current one. If that leaves, it waits for another. */
export function RefPath<T extends Instance = Instance>(props: PathProps<T>): Element {
  return refer(
    waitForPath(() => props.Path, true),
    props,
    "Path",
  );
}

/** Cloned, for the instance at a path below the current one. */
export function ClonedPath<T extends Instance = Instance>(props: PathProps<T>): Element {
  return clone(
    waitForPath(() => props.Path, false),
    props,
    "Path",
  );
}
