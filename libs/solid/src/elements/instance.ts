import { misuse } from "../../../shared/misuse";
import { createScope, getOwner, onCleanup, type Owner, runWithOwner } from "../../../signals/src";
import { type AnyProps, listKeys, shapeOf } from "../props/proxy";
import { applyProps, bindRest, type Rest, setConstants } from "./apply";
import { mount } from "./mount";
import { currentParent, InstanceContext, withHandlerOwner } from "./context";
import { type Directive, directives } from "./directives";
import { listenForLife } from "./events";
import type { Element } from "./element";

const classNames = new Map<string, keyof CreatableInstances>();

function classNameOf(tag: string): keyof CreatableInstances {
  const [name] = tostring(tag).match("^inst(%u.*)$");
  if (name === undefined) {
    misuse(`${tag} is not a tag. A tag is "inst" and a class name, as in instFrame`);
  }
  classNames.set(tag, name as keyof CreatableInstances);
  return name as keyof CreatableInstances;
}

/** Makes the current owner the one of `target`: either ends when the other does. */
function tie(target: Instance, dispose: () => void, destroys: boolean): void {
  let isGoing = false;
  const destroying = target.Destroying.Connect(() => {
    isGoing = true;
    dispose();
  });
  onCleanup(() => {
    destroying.Disconnect();
    if (destroys && !isGoing) target.Destroy();
  });
  InstanceContext.populate(target);
}

function areHandlers(rest: Rest): boolean {
  for (const [key, value] of rest) {
    const directive = directives[key];
    if (!directive || directive.event === undefined || !typeIs(value, "function")) return false;
  }
  return true;
}

/** Most buttons are never pressed, so one that only listens gets its owner at its first event. */
function listenLazily(target: Instance, handlers: Rest): void {
  const outer = getOwner();
  let owner: Owner | undefined;
  let isGone = false;
  const findOwner = (): Owner | undefined => {
    if (isGone || owner?.isDisposed) return undefined;
    owner ??= runWithOwner(outer, () =>
      createScope((dispose) => {
        tie(target, dispose, false);
        return getOwner();
      }),
    );
    return owner;
  };
  onCleanup(() => {
    isGone = true;
    target.Destroy();
  });
  for (const [key, handler] of handlers) {
    listenForLife(target, (directives[key] as Directive).event!, handler as Callback, findOwner);
  }
}

function mountChildren(
  target: Instance,
  props: AnyProps,
  children: (() => Element) | undefined,
  isNew: boolean,
): void {
  if (children) mount(children(), target, isNew);
  else if (rawget(props, "Children") !== undefined) mount(props.Children, target, isNew);
  else {
    const keys = new Map<string, boolean>();
    const isOpen = listKeys(props, keys);
    if (isOpen || keys.has("Children")) mount(() => props.Children, target, isNew);
  }
}

/** Makes an instance that lasts as long as the current owner. `children` runs once, inside it. */
export function instance(tag: string, attributes: object, children?: () => Element): Instance {
  if (!getOwner())
    return withHandlerOwner(tag, () => instance(tag as "instFolder", attributes, children));
  const made: Instance = new Instance(classNames.get(tag) ?? classNameOf(tag));
  const parent = currentParent();
  const props = attributes as AnyProps;
  const shape = shapeOf(props);
  const isSimple = shape ? !shape.listKeys : getmetatable(props) === undefined;
  const getters = shape?.getters;
  const rest = isSimple ? setConstants(made, props) : undefined;
  const hasChildren =
    children !== undefined ||
    !isSimple ||
    rawget(props, "Children") !== undefined ||
    getters?.Children !== undefined;

  // An element that owns nothing needs no owner of its own.
  if (!hasChildren && !getters && (!rest || areHandlers(rest))) {
    if (rest) listenLazily(made, rest);
    else onCleanup(() => made.Destroy());
    made.Parent = parent;
    return made;
  }
  createScope((dispose) => {
    tie(made, dispose, true);
    if (isSimple) bindRest(made, rest, getters, parent);
    else applyProps(made, props, parent);
    if (hasChildren) mountChildren(made, props, children, true);
  });
  return made;
}

/**
 * Gives props and children to an instance that exists, until the current owner is cleaned up or the
 * instance is destroyed. It neither moves the instance nor destroys it.
 */
export function bind<T extends Instance>(
  target: T,
  attributes: object,
  children?: () => Element,
): T {
  if (!getOwner()) return withHandlerOwner(target, () => bind(target, attributes, children));
  const props = attributes as unknown as AnyProps;
  createScope((dispose) => {
    tie(target, dispose, false);
    applyProps(target, props, undefined, new Map());
    mountChildren(target, props, children, false);
  });
  return target;
}
