import React from "@rbxts/react";
import { createPortalPart, type PortalProps } from "../../layer";
import { defineDisclosure } from "../../layer/disclosure";
import type { DisclosureButtonProps, DisclosureProps } from "../../layer/disclosure";
import { AnchoredContent, type AnchoredContentProps } from "../../popper";
import { createStrictContext, definePart, fitUnlessSized, renderPart } from "../../runtime";
import type { PartComponent, PartProps } from "../../runtime";

export type PopoverProps = DisclosureProps;
export type PopoverTriggerProps = DisclosureButtonProps;
export type PopoverAnchorProps = PartProps;
export type PopoverPortalProps = PortalProps;
export type PopoverContentProps = AnchoredContentProps;
export type PopoverCloseProps = DisclosureButtonProps;

interface CustomAnchor {
  anchor: GuiObject | undefined;
  setAnchor: (anchor: GuiObject | undefined) => void;
}

const popover = defineDisclosure("Popover", false);
const [AnchorProvider, useCustomAnchor] = createStrictContext<CustomAnchor>("Popover.Root");

function PopoverRoot(props: PopoverProps): React.ReactElement {
  const [anchor, setAnchor] = React.useState<GuiObject>();
  const custom = React.useMemo(() => ({ anchor, setAnchor }), [anchor ?? false]);
  return (
    <AnchorProvider value={custom}>
      <popover.Root {...props} />
    </AnchorProvider>
  );
}

const Anchor = definePart<PopoverAnchorProps>("Popover.Anchor", (props, ref) => {
  const { setAnchor } = useCustomAnchor("Popover.Anchor");
  const track = React.useCallback((object: GuiObject | undefined) => setAnchor(object), []);
  return renderPart("frame", props, { ref: track }, ref, fitUnlessSized(props));
});

const Content = definePart<PopoverContentProps>("Popover.Content", (props, ref) => {
  const { open, setOpen, modal, triggerRef } = popover.useDisclosure("Popover.Content");
  const { anchor } = useCustomAnchor("Popover.Content");
  const close = () => setOpen(false);
  return (
    <AnchoredContent
      name="Popover.Content"
      ref={ref}
      part={props}
      open={open}
      onDismiss={close}
      anchorRef={anchor ? { current: anchor } : triggerRef}
      modal={modal}
      insideRefs={[triggerRef]}
      focus={{ trapped: modal, returnTo: triggerRef, onFocusOutside: close }}
    />
  );
});

export const Popover: {
  Root: PartComponent<PopoverProps>;
  Trigger: PartComponent<PopoverTriggerProps>;
  Anchor: PartComponent<PopoverAnchorProps>;
  Portal: PartComponent<PopoverPortalProps>;
  Content: PartComponent<PopoverContentProps>;
  Close: PartComponent<PopoverCloseProps>;
} = {
  Root: PopoverRoot,
  Trigger: popover.Trigger,
  Anchor,
  Portal: createPortalPart("Popover.Portal"),
  Content,
  Close: popover.Close,
};
