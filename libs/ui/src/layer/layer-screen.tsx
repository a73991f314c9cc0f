import React, { useLayoutEffect, useRef } from "@rbxts/react";
import { createPortal } from "@rbxts/react-roblox";
import { insertInOrder, type Ordered, useOpenOrder } from "./open-order";
import { usePortalTarget } from "./portal";

type Screen = ScreenGui | Frame;

export interface LayerScreenProps extends React.PropsWithChildren {
  /** The component to name in errors, and the instance's name. */
  name: string;
  /** Turning true brings the screen to the front. */
  open?: boolean;
  screenRef?: React.MutableRefObject<GuiBase2d | undefined>;
}

const screens: Array<Ordered & { screen: Screen; base: number }> = [];

/** Numbers by place in the stack, so that orders stay near their base however long a game runs. */
function renumber(): void {
  screens.forEach(({ screen, base }, index) => {
    if (screen.IsA("ScreenGui")) screen.DisplayOrder = base + index;
    else screen.ZIndex = base + index;
  });
}

/** A surface that fills the screen, in front of all that opened before it. */
export function LayerScreen(props: LayerScreenProps): React.Element {
  const { container, displayOrderBase: base } = usePortalTarget(props.name);
  const order = useOpenOrder(props.open ?? true);
  const ownRef = useRef<GuiBase2d>();
  const ref = props.screenRef ?? ownRef;

  useLayoutEffect(() => {
    const entry = { order, base, screen: ref.current as Screen };
    insertInOrder(screens, entry);
    renumber();
    return () => void screens.remove(screens.indexOf(entry));
  }, [order, base, container]);

  const screen = container.IsA("GuiBase2d") ? (
    <frame
      key={props.name}
      ref={ref as React.RefObject<Frame>}
      BackgroundTransparency={1}
      Size={UDim2.fromScale(1, 1)}
    >
      {props.children}
    </frame>
  ) : (
    <screengui
      key={props.name}
      ref={ref as React.RefObject<ScreenGui>}
      IgnoreGuiInset
      ResetOnSpawn={false}
      ZIndexBehavior={Enum.ZIndexBehavior.Sibling}
    >
      {props.children}
    </screengui>
  );
  return <>{createPortal(screen, container)}</>;
}
