import { createPortalPart, type PortalProps } from "../../layer";
import type { DisclosureButtonProps, DisclosureProps } from "../../layer/disclosure";
import type { PartComponent } from "../../runtime";
import { Content, type DialogContentProps } from "./content";
import { type DialogOverlayProps, Overlay } from "./overlay";
import { dialog } from "./state";

export type { DialogContentProps, DialogOverlayProps };
export type DialogProps = DisclosureProps;
export type DialogTriggerProps = DisclosureButtonProps;
export type DialogPortalProps = PortalProps;
export type DialogCloseProps = DisclosureButtonProps;

export const Dialog: {
  Root: PartComponent<DialogProps>;
  Trigger: PartComponent<DialogTriggerProps>;
  Portal: PartComponent<DialogPortalProps>;
  Overlay: PartComponent<DialogOverlayProps>;
  Content: PartComponent<DialogContentProps>;
  Close: PartComponent<DialogCloseProps>;
} = {
  Root: dialog.Root,
  Trigger: dialog.Trigger,
  Portal: createPortalPart("Dialog.Portal"),
  Overlay,
  Content,
  Close: dialog.Close,
};
