import React from "@rbxts/react";
import { useFocusScope } from "../../focus";
import { DISMISS_KEYS, DismissableLayer, type DismissHandlers } from "../../layer";
import { hostFor } from "../../layer/host";
import { PRESENCE_KEYS, type PresenceProps, type PresenceState, usePresence } from "../../motion";
import { ClosesWith } from "../../motion/closing";
import { definePart, omit, type PartComponent, type PartProps, renderPart } from "../../runtime";
import { ContentOwner, dialog } from "./state";

interface FocusProps {
  /** Follows `modal` by default. */
  trapFocus?: boolean;
  restoreFocus?: boolean;
  initialFocus?: () => GuiObject | undefined;
}

export type DialogContentProps = PartProps & PresenceProps & DismissHandlers & FocusProps;

const NAME = "Dialog.Content";
const KEYS = [
  ...PRESENCE_KEYS,
  ...DISMISS_KEYS,
  "trapFocus",
  "restoreFocus",
  "initialFocus",
] as const;
const FILL = { Size: UDim2.fromScale(1, 1) };

interface MountedProps {
  part: DialogContentProps;
  presence: PresenceState<GuiObject>;
  forwarded: React.ForwardedRef<GuiObject>;
}

function Mounted({ part, presence, forwarded }: MountedProps) {
  const state = dialog.useDisclosure(NAME);
  const { open, setOpen, modal, triggerRef } = state;
  useFocusScope(presence.ref, {
    active: open,
    trapped: part.trapFocus ?? modal,
    restoreFocus: part.restoreFocus,
    initialFocus: part.initialFocus,
    returnTo: triggerRef,
  });
  const defaults = part.asChild ? undefined : FILL;
  return (
    <DismissableLayer
      name={NAME}
      enabled={open}
      modal={modal}
      covers
      insideRefs={[triggerRef]}
      onDismiss={() => setOpen(false)}
      onPointerDownOutside={part.onPointerDownOutside}
      onInteractOutside={part.onInteractOutside}
      onEscapeKeyDown={part.onEscapeKeyDown}
    >
      <ContentOwner.Provider value={state}>
        <ClosesWith open={open}>
          {renderPart(
            hostFor(part.transition),
            omit(part, KEYS),
            presence.props,
            forwarded,
            defaults,
          )}
        </ClosesWith>
      </ContentOwner.Provider>
    </DismissableLayer>
  );
}

/** An unseen frame that fills the screen and holds the panel, unless it is styled as the panel. */
export const Content: PartComponent<DialogContentProps> = definePart(NAME, (props, ref) => {
  const { open } = dialog.useDisclosure(NAME);
  const { forceMount, transition } = props;
  const presence = usePresence({ present: open, forceMount, transition });
  return presence.mounted ? (
    <Mounted part={props} presence={presence} forwarded={ref} />
  ) : undefined;
});
