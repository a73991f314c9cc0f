import React from "@rbxts/react";
import { definePart, omit, pressedOnce, renderPart } from "../../runtime";
import type { PartComponent, PartProps } from "../../runtime";
import { useToastQueue } from "./provider";
import { useToastRoot } from "./root";
import { useRaised } from "./use-raised";

export type ToastViewportProps = PartProps<Frame>;
export type ToastTitleProps = PartProps<TextLabel>;
export type ToastDescriptionProps = PartProps<TextLabel>;
export type ToastActionProps = PartProps<TextButton> & { onAction?: () => void };
export type ToastCloseProps = PartProps<TextButton> & { onClose?: () => void };

export const ToastViewport: PartComponent<ToastViewportProps> = definePart<ToastViewportProps>(
  "Toast.Viewport",
  (props, ref) => {
    useToastQueue("Toast.Viewport");
    const viewport = React.useRef<GuiObject>();
    useRaised(viewport);
    return renderPart("frame", props, { ref: viewport }, ref);
  },
);

function defineCaption(name: string, field: "title" | "description") {
  return definePart<PartProps<TextLabel>>(name, (props, ref) => {
    const { toast } = useToastRoot(name);
    return renderPart("textlabel", props, undefined, ref, { Text: toast?.[field] });
  });
}

function defineButton(name: string, handler: "onAction" | "onClose") {
  return definePart<ToastActionProps & ToastCloseProps>(name, (props, ref) => {
    const { dismiss } = useToastRoot(name);
    const Activated = () => {
      props[handler]?.();
      dismiss();
    };
    const defaults = { Active: true, Selectable: true };
    const rest = omit(props, [handler]);
    return pressedOnce(renderPart("textbutton", rest, { Event: { Activated } }, ref, defaults));
  });
}

export const ToastTitle: PartComponent<ToastTitleProps> = defineCaption("Toast.Title", "title");
export const ToastDescription: PartComponent<ToastDescriptionProps> = defineCaption(
  "Toast.Description",
  "description",
);
export const ToastAction: PartComponent<ToastActionProps> = defineButton(
  "Toast.Action",
  "onAction",
);
export const ToastClose: PartComponent<ToastCloseProps> = defineButton("Toast.Close", "onClose");
