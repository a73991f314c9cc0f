import { useLayoutEffect } from "@rbxts/react";
import type { ObjectRef } from "../layer";
import { canFocus, isWithin, setSelection } from "./selection";

const GuiService = game.GetService("GuiService");

/** When content closes around the selection, selects `heir` so that the player is not stranded. */
export function useFocusHandoff(
  open: boolean,
  content: ObjectRef,
  heir: () => GuiObject | undefined,
): void {
  // Read while rendering: by the effect, the selected object may have been destroyed.
  const selected = open ? undefined : GuiService.SelectedObject;
  const isStranded = !!selected && !!content.current && isWithin(selected, content.current);

  useLayoutEffect(() => {
    const object = isStranded ? heir() : undefined;
    if (object && canFocus(object)) setSelection(object);
  }, [isStranded]);
}
