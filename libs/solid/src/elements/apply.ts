// Gives props to an instance: properties first, then events, the parent, methods and `Ref`.
import { isCallable } from "../../../shared/values";
import { createEffect, createMemo, getOwner, runWithOwner, untrack } from "../../../signals/src";
import { type AnyProps, type Getters, type Keys, listKeys } from "../props/proxy";
import { type Directive, directives, Stage } from "./directives";
import { bindProperty, type Originals } from "./properties";

/** Props that need an owner: what is left once the constant properties are set. */
export type Rest = Map<string, unknown>;

interface Step {
  readonly directive: Directive;
  readonly value?: unknown;
  readonly read?: () => unknown;
}

export function setConstants(instance: Instance, constants: object): Rest | undefined {
  let rest: Rest | undefined;
  for (const [key, value] of pairs(constants as Map<string, unknown>)) {
    const mayBeLive = typeIs(value, "function") || typeIs(value, "table");
    if (key === "Children") continue;
    if (directives[key] || (mayBeLive && isCallable(value))) (rest ??= new Map()).set(key, value);
    else (instance as unknown as Record<string, unknown>)[key] = value;
  }
  return rest;
}

function takeStep(instance: Instance, { directive, value, read }: Step): void {
  const owner = getOwner();
  if (read) {
    // The same value again must not call a method again, or connect a `once:` handler again.
    const latest = createMemo(() => read());
    createEffect(() => {
      const current = latest();
      if (current !== undefined) directive.apply(instance, current, owner);
    });
  } else if (typeIs(value, "function") && directive.tracksFunctions) {
    createEffect(() => directive.apply(instance, value, owner));
  } else directive.apply(instance, value, owner);
}

function takeSteps(instance: Instance, steps: Step[], parent: Instance | undefined): void {
  steps.sort((a, b) => (a.directive.place ?? 0) < (b.directive.place ?? 0));
  for (const stage of $range(Stage.Listen, Stage.Ref)) {
    let needsParent = stage === Stage.Place;
    for (const step of steps) {
      if (step.directive.stage !== stage) continue;
      needsParent = false;
      takeStep(instance, step);
    }
    if (needsParent && parent) instance.Parent = parent;
  }
}

/** Without a `parent` the instance stays where it is. */
export function bindRest(
  instance: Instance,
  rest: Rest | undefined,
  getters: Getters | undefined,
  parent: Instance | undefined,
  originals?: Originals,
): void {
  let steps: Step[] | undefined;
  if (getters) {
    for (const [key, read] of pairs(getters)) {
      const directive = directives[key];
      if (directive) (steps ??= []).push({ directive, read });
      else if (key !== "Children") bindProperty(instance, key, read, originals);
    }
  }
  if (rest) {
    for (const [key, value] of rest) {
      const directive = directives[key];
      if (directive) (steps ??= []).push({ directive, value });
      else bindProperty(instance, key, value as () => unknown, originals);
    }
  }
  if (steps) takeSteps(instance, steps, parent);
  else if (parent) instance.Parent = parent;
}

/** Follows props whose keys come and go. A property whose key goes gets its first value back. */
function bindOpen(
  instance: Instance,
  props: AnyProps,
  parent: Instance | undefined,
  originals?: Originals,
): void {
  const owner = getOwner();
  const bound = new Set<string>();
  createEffect((isFirst) => {
    const keys: Keys = new Map();
    listKeys(props, keys);
    // A key that has gone reads as undefined, so its binding can stay.
    const added: Getters = {};
    for (const [key] of keys) if (!bound.has(key)) added[key] = () => props[key];
    for (const [key] of keys) bound.add(key);
    runWithOwner(owner, () =>
      untrack(() => bindRest(instance, undefined, added, isFirst ? parent : undefined, originals)),
    );
    return false;
  }, true);
}

/** For any props, where `setConstants` and `bindRest` take only those of one JSX tag. */
export function applyProps(
  instance: Instance,
  props: AnyProps,
  parent: Instance | undefined,
  originals?: Originals,
): void {
  const keys: Keys = new Map();
  if (listKeys(props, keys)) return bindOpen(instance, props, parent, originals);
  const constants: Record<string, unknown> = {};
  const getters: Getters = {};
  for (const [key, canChange] of keys) {
    if (canChange) getters[key] = () => props[key];
    else constants[key] = props[key];
  }
  bindRest(instance, setConstants(instance, constants), getters, parent, originals);
}
