import { createEffect } from "../../../signals/src";
import type { InstanceTags } from "../elements/attributes";
import type { Element } from "../elements/element";
import { instance } from "../elements/instance";
import { branch } from "../flow/branch";
import { props as makeProps } from "../props/props";
import { container } from "./container";
import { toUDim, type UDimAcceptable } from "./units";

function corner(radius: () => UDimAcceptable | undefined): Element {
  return instance(
    "instUICorner",
    makeProps({ Name: "Rounded" }, { CornerRadius: () => toUDim(radius()) }),
  );
}

/** Rounds its parent's corners. */
export function Rounded(props: { Radius?: UDimAcceptable }): Element {
  return corner(() => props.Radius);
}

export interface BorderedProps {
  BorderRadius?: UDimAcceptable;
  BorderWidth?: number;
  BorderColor?: Color3;
  BorderOpacity?: number;
}

/** Outlines its parent, and rounds it if there is a radius. */
export function Bordered(props: BorderedProps): Element {
  const stroke = makeProps(
    { Name: "Bordered", ApplyStrokeMode: Enum.ApplyStrokeMode.Border },
    {
      Thickness: () => props.BorderWidth ?? 0,
      Color: () => props.BorderColor ?? new Color3(1, 1, 1),
      Transparency: () => 1 - (props.BorderOpacity ?? 1),
    },
  );
  return [
    branch(
      () => props.BorderRadius !== undefined,
      (isRound) => (isRound ? corner(() => props.BorderRadius) : undefined),
    ),
    instance("instUIStroke", stroke),
  ];
}

export const UNLIMITED = new Vector2(math.huge, math.huge);

/** Keeps its parent's size within limits, in pixels. */
export function Constrained(props: { MinSize?: Vector2; MaxSize?: Vector2 }): Element {
  const constrain = () => {
    const constraint = instance(
      "instUISizeConstraint",
      makeProps({ Name: "Constrained" }),
    ) as UISizeConstraint;
    createEffect(() => {
      const least = props.MinSize ?? Vector2.zero;
      // The limits must not cross, even between two assignments.
      constraint.MaxSize = UNLIMITED;
      constraint.MinSize = least;
      constraint.MaxSize = least.Max(props.MaxSize ?? UNLIMITED);
    });
    return constraint;
  };
  return branch(
    () => (props.MinSize ?? props.MaxSize) !== undefined,
    (isLimited) => (isLimited ? constrain() : undefined),
  );
}

/** Fades its children as one. A CanvasGroup costs a texture, so without `Opacity` it is a Frame. */
export function Opacity(props: { Opacity?: number } & InstanceTags["instCanvasGroup"]): Element {
  const children = () => () => props.Children;
  const group = makeProps(
    { Name: "Opacity" },
    { GroupTransparency: () => 1 - (props.Opacity ?? 1) },
  );
  return branch(
    () => props.Opacity !== undefined,
    (isGroup) =>
      isGroup
        ? container("instCanvasGroup", group, props, ["Opacity"], children)
        : container(
            "instFrame",
            { Name: "Opacity" },
            props,
            ["Opacity", "GroupColor3", "GroupTransparency"],
            children,
          ),
  );
}
