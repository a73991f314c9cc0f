import React, { useLayoutEffect, useRef } from "@rbxts/react";
import { createPortal } from "@rbxts/react-roblox";
import { useOpenOrder } from "./open-order";
import { usePortalContext } from "./portal";
import { pushScreen } from "./screen-stack";

export interface LayerScreenProps extends React.PropsWithChildren {
  /** The component to name in errors, and the instance's name. */
  name: string;
  /** Turning true brings the screen to the front. */
  open?: boolean;
  /** Whether it dims or blocks what is behind it. Toasts then come in front of it. */
  covers?: boolean;
  screenRef?: React.MutableRefObject<GuiBase2d | undefined>;
}

/** A surface that fills the screen, in front of all that opened before it. */
export function LayerScreen(props: LayerScreenProps): React.Element {
  const { container, displayOrderBase: base } = usePortalContext(props.name);
  const order = useOpenOrder(props.open ?? true);
  const ownRef = useRef<GuiBase2d>();
  const ref = props.screenRef ?? ownRef;

  const covers = props.covers === true;
  useLayoutEffect(
    () => pushScreen({ order, base, covers, screen: ref.current as ScreenGui | Frame }),
    [order, base, covers, container],
  );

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
