import type { InstanceTags } from "./attributes";
import type { ArrayElement as Elements, Element as AnyElement } from "./element";

export declare namespace JSX {
  type Element = AnyElement;
  type ArrayElement = Elements;
  type IntrinsicElements = InstanceTags;
  type ElementType = keyof InstanceTags | ((props: never) => AnyElement);

  interface ElementChildrenAttribute {
    Children: unknown;
  }
}
