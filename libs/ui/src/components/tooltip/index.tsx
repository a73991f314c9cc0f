import React from "@rbxts/react";
import { createPortalPart, type PortalProps } from "../../layer";
import { AnchoredContent, type AnchoredContentProps } from "../../popper";
import { definePart, type PartComponent } from "../../runtime";
import { TooltipProvider, type TooltipProviderProps } from "./provider";
import { type TooltipProps, TooltipRoot, useTooltip } from "./root";
import { type TooltipTriggerProps, Trigger } from "./trigger";

export type { TooltipProps, TooltipProviderProps, TooltipTriggerProps };
export type TooltipPortalProps = PortalProps;
export type TooltipContentProps = AnchoredContentProps;

const Content = definePart<TooltipContentProps>("Tooltip.Content", (props, ref) => {
  const { open, request, triggerRef } = useTooltip("Tooltip.Content");
  return (
    <AnchoredContent
      name="Tooltip.Content"
      ref={ref}
      part={props}
      open={open}
      onDismiss={() => request(false)}
      anchorRef={triggerRef}
      passive
    />
  );
});

export const Tooltip: {
  Provider: PartComponent<TooltipProviderProps>;
  Root: PartComponent<TooltipProps>;
  Trigger: PartComponent<TooltipTriggerProps>;
  Portal: PartComponent<TooltipPortalProps>;
  Content: PartComponent<TooltipContentProps>;
} = {
  Provider: TooltipProvider,
  Root: TooltipRoot,
  Trigger,
  Portal: createPortalPart("Tooltip.Portal"),
  Content,
};
