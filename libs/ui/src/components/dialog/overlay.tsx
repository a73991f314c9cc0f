import React from "@rbxts/react";
import { LayerScreen } from "../../layer";
import { markBackdrop } from "../../layer/hit-test";
import { PRESENCE_KEYS, type PresenceProps, usePresence } from "../../motion";
import { composeRefs, definePart, omit, renderPart } from "../../runtime";
import type { PartComponent, PartProps } from "../../runtime";
import { ContentOwner, dialog } from "./state";

export type DialogOverlayProps = PartProps<TextButton> & PresenceProps;

const NAME = "Dialog.Overlay";
const DEFAULTS = { Size: UDim2.fromScale(1, 1), ZIndex: 0 };

/** The backdrop. It goes inside `Dialog.Content`, or just before it. */
export const Overlay: PartComponent<DialogOverlayProps> = definePart(NAME, (props, ref) => {
  const state = dialog.useDisclosure(NAME);
  const { open } = state;
  // Content further out may belong to another dialog.
  const isInContent = React.useContext(ContentOwner) === state;
  const { forceMount, transition } = props;
  // With no exit of its own, it leaves with the content around it.
  const present = open || (isInContent && !transition);
  const presence = usePresence({ present, forceMount, transition });
  if (!presence.mounted) return undefined;

  const own = {
    ...presence.props,
    ref: composeRefs<GuiObject>(presence.ref, markBackdrop),
    Selectable: false,
  };
  const overlay = renderPart("textbutton", omit(props, PRESENCE_KEYS), own, ref, DEFAULTS);
  if (isInContent) return overlay;
  return (
    <LayerScreen name={NAME} open={open} covers>
      {overlay}
    </LayerScreen>
  );
});
