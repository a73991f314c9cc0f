import { misuse } from "../../../shared/misuse";
import { isCallable } from "../../../shared/values";
import { createScope, getOwner, onCleanup, type Owner } from "../../../signals/src";
import { type AnyProps, type Getters, listKeys, shapeOf } from "../props/proxy";
import { applyProps, bindRest, type Rest, setConstants } from "./apply";
import { mountChildren } from "./mount";
import { currentParent, InstanceContext, withHandlerOwner } from "./context";
import { type Directive, directives } from "./directives";
import { listenForLife } from "./events";
import type { Element } from "./element";
import { type Listener, tie, watchDestroying } from "./lifetime";
import { enrol, fill, Nesting } from "./nesting";
import { bindProperty } from "./properties";

const classNames = new Map<string, keyof CreatableInstances>();

function classNameOf(tag: string): keyof CreatableInstances {
  const [name] = tostring(tag).match("^inst(%u.*)$");
  if (name === undefined) {
    misuse(`${tag} is not a tag. A tag is "inst" and a class name, as in instFrame`);
  }
  classNames.set(tag, name as keyof CreatableInstances);
  return name as keyof CreatableInstances;
}

function areHandlers(rest: Rest): boolean {
  for (const [key, value] of rest) {
    const directive = directives[key];
    if (!directive || directive.event === undefined || !isCallable(value)) return false;
  }
  return true;
}

function areProperties(getters: Getters): boolean {
  for (const [key] of pairs(getters)) if (directives[key]) return false;
  return true;
}

function listenLazily(target: Instance, handlers: Rest, outer: Owner): Listener {
  const listener: Listener = { instance: target, outer, owner: false, isGone: false };
  for (const [key, handler] of handlers) {
    listenForLife(listener, (directives[key] as Directive).event!, handler as Callback);
  }
  return listener;
}

/** An element without children, and with only properties and handlers, needs no scope. */
function addLeaf(
  made: Instance,
  handlers: Rest | undefined,
  getters: Getters | undefined,
  owner: Owner,
  nesting: Nesting,
): void {
  let listener: Listener | undefined;
  if (nesting !== Nesting.InTag) {
    onCleanup(() => {
      if (listener) listener.isGone = true;
      made.Destroy();
    });
  }
  if (getters) for (const [key, read] of pairs(getters)) bindProperty(made, key, read);
  // Last, so that no handler hears of a property's first value.
  if (handlers) listener = listenLazily(made, handlers, owner);
}

function mountChildrenProp(target: Instance, props: AnyProps, isNew: boolean): void {
  if (rawget(props, "Children") !== undefined) return mountChildren(props.Children, target, isNew);
  const keys = new Map<string, boolean>();
  const isOpen = listKeys(props, keys);
  if (isOpen || keys.has("Children")) mountChildren(() => props.Children, target, isNew);
}

function create(tag: string): Instance {
  return new Instance(classNames.get(tag) ?? classNameOf(tag));
}

/** As `instance`, from the two tables of `props`, neither of which has `Children`. */
export function element(
  tag: string,
  constants: object,
  getters?: Getters,
  children?: () => Element,
): Instance {
  const owner = getOwner();
  if (!owner) return withHandlerOwner(tag, () => element(tag, constants, getters, children));
  const made = create(tag);
  const parent = currentParent();
  const rest = setConstants(made, constants);
  const nesting = enrol(made, owner, parent);
  const isInner = nesting !== Nesting.Outermost;
  const isLight = getters ? isInner && areProperties(getters) : isInner || !children;
  if (!isLight || (rest && (children || !areHandlers(rest)))) {
    createScope((dispose) => {
      tie(made, dispose, true);
      bindRest(made, rest, getters, parent);
      if (children) fill(made, Nesting.InTag, children);
    });
  } else if (children) {
    createScope((dispose) => {
      let destroys = nesting === Nesting.InRow;
      if (destroys) onCleanup(() => destroys && made.Destroy());
      InstanceContext.populate(made);
      bindRest(made, undefined, getters, parent);
      if (fill(made, Nesting.InTag, children)) return;
      watchDestroying(made, () => {
        destroys = false;
        dispose();
      });
    });
  } else {
    addLeaf(made, rest, getters, owner, nesting);
    made.Parent = parent;
  }
  return made;
}

/** Makes an instance that lasts as long as the current owner. `children` runs once, inside it. */
export function instance(tag: string, attributes: object, children?: () => Element): Instance {
  const props = attributes as AnyProps;
  const shape = shapeOf(props);
  const isSimple = shape ? !shape.listKeys : getmetatable(props) === undefined;
  if (isSimple && rawget(props, "Children") === undefined && !shape?.getters?.Children) {
    return element(tag, props, shape?.getters, children);
  }
  if (!getOwner()) return withHandlerOwner(tag, () => instance(tag, attributes, children));
  const made = create(tag);
  const parent = currentParent();
  createScope((dispose) => {
    tie(made, dispose, true);
    applyProps(made, props, parent);
    if (children) fill(made, Nesting.InTag, children);
    else mountChildrenProp(made, props, true);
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
    if (children) mountChildren(children(), target, false);
    else mountChildrenProp(target, props, false);
  });
  return target;
}
