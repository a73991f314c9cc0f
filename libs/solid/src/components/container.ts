import type { InstanceTags } from "../elements/attributes";
import type { Element } from "../elements/element";
import { instance } from "../elements/instance";
import { spread } from "../props/merge";
import { props as makeProps } from "../props/props";
import { omitProps } from "../props/split";

export type ContainerProps = InstanceTags["instFrame"];

/**
 * An object that shows nothing of its own unless it is given a colour, and grows with its children.
 * Every prop but those in `own` goes to it, and overrides `defaults`.
 */
export function container(
  tag: "instFrame" | "instCanvasGroup" | "instScrollingFrame",
  defaults: object,
  props: { BackgroundColor3?: unknown; BorderColor3?: unknown },
  own: string[],
  children: () => Element,
): Element {
  const plain = makeProps(
    { Size: new UDim2(), AutomaticSize: Enum.AutomaticSize.XY },
    {
      BackgroundTransparency: () => (props.BackgroundColor3 === undefined ? 1 : 0),
      BorderSizePixel: () => (props.BorderColor3 === undefined ? 0 : 1),
    },
  );
  const given = omitProps(props as Record<string, unknown>, [...own, "Children"]);
  return instance(tag, spread(plain, defaults, given) as never, children);
}
