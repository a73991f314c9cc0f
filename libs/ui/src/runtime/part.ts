import React from "@rbxts/react";
import { mergeGuiProps, type GuiProps } from "./props";
import { fitUnlessSized } from "./sizing";
import { grouped, renderSlot } from "./slot";

/** What every part takes: the properties, events and ref of its instance, and `asChild`. */
export type PartProps<T extends Instance = Frame> = React.InstanceProps<T> & {
  /** Gives the part's behaviour to its one child, in place of rendering an instance. */
  asChild?: boolean;
  children?: React.ReactNode;
};

/** A component that takes `Props` and forwards its ref. */
export type PartComponent<Props> = (props: Props) => React.ReactElement | undefined;

const BARE = { BorderSizePixel: 0 };
const NEUTRAL = {
  frame: BARE,
  canvasgroup: BARE,
  scrollingframe: BARE,
  imagelabel: BARE,
  imagebutton: { ...BARE, AutoButtonColor: false },
  textlabel: { ...BARE, Text: "" },
  textbox: { ...BARE, Text: "" },
  textbutton: { ...BARE, Text: "", AutoButtonColor: false },
};

export type Host = keyof typeof NEUTRAL;

/**
 * Renders a part as a neutral `host`, or with `asChild` as its child. From weakest to strongest:
 * `defaults`, the child's props, the user's `props`, and `own`, on which the behaviour depends.
 * Handlers run in that order, refs are all filled, and `own.children` follow the user's.
 * A label or a button that nothing gives a size fits its contents.
 */
export function renderPart(
  host: Host,
  props: object,
  own?: GuiProps,
  ref?: object,
  defaults?: GuiProps,
): React.ReactElement {
  const { asChild, children } = props as { asChild?: boolean; children?: React.ReactNode };
  const added = own?.children as React.ReactNode;
  const showsText = host === "textlabel" || host === "textbutton";
  if (showsText && (own?.Size ?? defaults?.Size) === undefined) {
    defaults = { ...fitUnlessSized(props), ...defaults };
  }
  const merged = asChild
    ? mergeGuiProps(props as GuiProps, own, { ref })
    : mergeGuiProps(NEUTRAL[host], defaults, props as GuiProps, own, { ref });
  merged.asChild = undefined;
  if (asChild) {
    merged.children = added;
    return renderSlot(children, merged, defaults);
  }

  if (merged.BackgroundColor3 === undefined) merged.BackgroundTransparency ??= 1;
  if (added === undefined) return React.createElement(host, merged);
  return React.createElement(host, merged, grouped(children), added);
}

/** A named component whose `render` is given the forwarded ref. */
export function definePart<Props, T extends Instance = GuiObject>(
  name: string,
  render: (props: Props, ref: React.ForwardedRef<T>) => React.ReactElement | undefined,
): PartComponent<Props> {
  const component = React.forwardRef(render as never);
  component.displayName = name;
  return component as unknown as PartComponent<Props>;
}
