// The JSX factory, for files that the transformer has not seen. Attributes and children have been
// evaluated by then, so only those given as functions are live.
import { createMemo } from "../../../signals/src";
import { spread } from "../props/merge";
import { inOrder } from "../props/in-order";
import { props } from "../props/props";
import { component } from "./component";
import type { Element } from "./element";
import { instance } from "./instance";

/** Live children start at once, so that a fragment shows even where nothing mounts it. */
export function createFragment(...children: Element[]): Element {
  return (inOrder(children) as Exclude<Element, undefined | void>[]).map((child) =>
    typeIs(child, "function")
      ? createMemo(() => child(), undefined, { lazy: false }).accessor
      : child,
  );
}

export function createElement(tag: unknown, attributes?: object, ...given: Element[]): Element {
  if (tag === createFragment) return createFragment(...(inOrder(given) as Element[]));
  const children = inOrder(given) as Element[];
  if (typeIs(tag, "string")) {
    const build = children.size() > 0 ? () => children : undefined;
    return instance(tag as "instFolder", attributes ?? {}, build);
  }
  const Children = children.size() > 1 ? children : children[0];
  return component(tag as (props: unknown) => Element, spread(attributes, props({ Children })));
}
