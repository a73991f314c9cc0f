import { insert, unwrapChildren } from "./elements/mount";
import { component, ProvideInstance } from "./elements/component";
import { getInstance, InstanceContext, runWithInstance } from "./elements/context";
import { createElement, createFragment } from "./elements/factory";
import { bind, element, instance } from "./elements/instance";
import type { JSX as Types } from "./elements/jsx";
import { choose } from "./flow/choose";
import { mergeProps, spread } from "./props/merge";
import { props } from "./props/props";
import { omitProps, pickProps, splitProps } from "./props/split";

export type { InstanceAttributes } from "./elements/attributes";
export type { InstanceAttributes as TransformedInstanceAttributes } from "./elements/attributes";
export type { Component } from "./elements/element";
export type {} from "./elements/global-jsx";
export type { JSX } from "./elements/jsx";

export { bind, component, createElement, createFragment, element, insert, instance, props, spread };
export { getInstance, InstanceContext, ProvideInstance, runWithInstance };
export { mergeProps, omitProps, pickProps, splitProps, unwrapChildren };

export { choose };

const SOLID = {
  choose,
  bind,
  component,
  createElement,
  createFragment,
  element,
  getInstance,
  insert,
  instance,
  InstanceContext,
  mergeProps,
  omitProps,
  pickProps,
  props,
  ProvideInstance,
  runWithInstance,
  splitProps,
  spread,
  unwrapChildren,
};

// TypeScript looks for the JSX types under the factory's name, so React's can stay global.

declare namespace SOLID {
  namespace JSX {
    type Element = Types.Element;
    type IntrinsicElements = Types.IntrinsicElements;
    type ElementType = Types.ElementType;
    type ElementChildrenAttribute = Types.ElementChildrenAttribute;
  }
}

export default SOLID;

export * from "./components";
export * from "./flow";
export * from "./hooks";
