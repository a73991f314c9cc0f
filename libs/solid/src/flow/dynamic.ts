import { misuse } from "../../../shared/misuse";
import type { InstanceAttributes, InstanceOfTag } from "../elements/attributes";
import { component } from "../elements/component";
import type { Element } from "../elements/element";
import { instance } from "../elements/instance";
import { omitProps } from "../props/split";
import { branch } from "./branch";

/** For a union of tags, what their classes share: a union of attributes takes minutes to check. */
type AttributesOf<Class> = [Class] extends [never]
  ? never
  : [Class] extends [infer Known extends Instance]
    ? InstanceAttributes<Pick<Known, keyof Known> & Instance>
    : never;

type PropsOf<C> = [C] extends [(props: infer Props) => Element]
  ? Props
  : AttributesOf<InstanceOfTag<C>>;

type DynamicComponent = <C extends `inst${string}` | Callback>(
  props: { Component: C | undefined } & PropsOf<C>,
) => Element;

function mountChosen(all: { Component: unknown; Children?: Element }): Element {
  return branch(
    () => all.Component,
    (chosen) => {
      if (chosen === undefined) return undefined;
      if (typeIs(chosen, "function")) {
        const [name] = debug.info(chosen, "n");
        return component(chosen, omitProps(all, ["Component"]), name === "" ? "Dynamic" : name);
      }
      if (!typeIs(chosen, "string")) {
        misuse(`Dynamic needs a component or a tag such as "instFrame", got ${typeOf(chosen)}`);
      }
      const attributes = omitProps(all, ["Component", "Children"]);
      return instance(chosen as "instFrame", attributes, () => () => all.Children);
    },
  );
}

/** Mounts a component or a tag that is chosen at run time, with the other props. */
// Cast through `unknown`: comparing the two types would expand the attributes of every class.
export const Dynamic = mountChosen as unknown as DynamicComponent;
