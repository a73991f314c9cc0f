import type { Element } from "../elements/element";
import { instance } from "../elements/instance";
import { props as makeProps } from "../props/props";
import { container, type ContainerProps } from "./container";
import { choose, toUDim, type UDimAcceptable } from "./units";

export type FlexDirection = "horizontal" | "vertical";
export type FlexAlignment = "start" | "center" | "end";
export type CrossAxisAlignment = FlexAlignment | "stretch";
export type MainAxisAlignment =
  CrossAxisAlignment | "space-between" | "space-around" | "space-evenly";

export interface FlexibleProps {
  Direction?: FlexDirection;
  MainAxisAlignment?: MainAxisAlignment;
  CrossAxisAlignment?: CrossAxisAlignment;
  Gap?: UDimAcceptable;
}

const DIRECTIONS = { horizontal: "Horizontal", vertical: "Vertical" } as const;

const ALIGNMENTS = {
  start: { x: "Left", y: "Top", flex: "None" },
  center: { x: "Center", y: "Center", flex: "None" },
  end: { x: "Right", y: "Bottom", flex: "None" },
  stretch: { x: "Left", y: "Top", flex: "Fill" },
  "space-between": { x: "Left", y: "Top", flex: "SpaceBetween" },
  "space-around": { x: "Left", y: "Top", flex: "SpaceAround" },
  "space-evenly": { x: "Left", y: "Top", flex: "SpaceEvenly" },
} as const;

const LINE_ALIGNMENTS = {
  start: "Start",
  center: "Center",
  end: "End",
  stretch: "Stretch",
} as const;

/** Lays out its parent's children in a row or a column, by LayoutOrder. */
export function Flexible(props: FlexibleProps): Element {
  const direction = () => choose(DIRECTIONS, props.Direction ?? "horizontal", "Direction");
  const along = (axis: "Horizontal" | "Vertical") => {
    const prop = axis === direction() ? "MainAxisAlignment" : "CrossAxisAlignment";
    return choose(ALIGNMENTS, props[prop] ?? "start", prop);
  };
  const line = () =>
    choose(LINE_ALIGNMENTS, props.CrossAxisAlignment ?? "stretch", "CrossAxisAlignment");
  return instance(
    "instUIListLayout",
    makeProps(
      { Name: "Flexible", SortOrder: Enum.SortOrder.LayoutOrder },
      {
        FillDirection: () => Enum.FillDirection[direction()],
        HorizontalAlignment: () => Enum.HorizontalAlignment[along("Horizontal").x],
        HorizontalFlex: () => Enum.UIFlexAlignment[along("Horizontal").flex],
        VerticalAlignment: () => Enum.VerticalAlignment[along("Vertical").y],
        VerticalFlex: () => Enum.UIFlexAlignment[along("Vertical").flex],
        ItemLineAlignment: () => Enum.ItemLineAlignment[line()],
        Padding: () => toUDim(props.Gap),
      },
    ),
  );
}

const OWN = ["Direction", "MainAxisAlignment", "CrossAxisAlignment", "Gap"];

/** A Frame that holds a Flexible and grows with its children. */
export function Flex(props: FlexibleProps & ContainerProps): Element {
  return container("instFrame", { Name: "Flex" }, props, OWN, () => [
    Flexible(props),
    () => props.Children,
  ]);
}
