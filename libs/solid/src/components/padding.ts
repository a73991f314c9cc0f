import { createMemo } from "../../../signals/src";
import type { Element } from "../elements/element";
import { instance } from "../elements/instance";
import { props as makeProps } from "../props/props";
import { container, type ContainerProps } from "./container";
import { toUDim, type UDimAcceptable as Length } from "./units";

/** One length, or up to four as in CSS: top, right, bottom, left. */
export type PaddingLike =
  Length | readonly [top?: Length, right?: Length, bottom?: Length, left?: Length];

/** Pads its parent. */
export function Padded(props: { Padding?: PaddingLike }): Element {
  const sides = createMemo(() => {
    const padding = props.Padding;
    const given = (typeIs(padding, "table") ? padding : [padding]) as Array<Length | undefined>;
    const [top, right = top, bottom = top, left = right] = given;
    return { top, right, bottom, left };
  });
  return instance(
    "instUIPadding",
    makeProps(
      { Name: "Padded" },
      {
        PaddingTop: () => toUDim(sides().top),
        PaddingRight: () => toUDim(sides().right),
        PaddingBottom: () => toUDim(sides().bottom),
        PaddingLeft: () => toUDim(sides().left),
      },
    ),
  );
}

/** A Frame that leaves room around its children. */
export function Padding(props: { Padding?: PaddingLike } & ContainerProps): Element {
  return container("instFrame", { Name: "Padding" }, props, ["Padding"], () => [
    Padded(props),
    () => props.Children,
  ]);
}
