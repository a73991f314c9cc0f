import React from "@rbxts/react";
import { definePart, omit, renderPart } from "../../runtime";
import type { PartComponent, PartProps } from "../../runtime";
import { useTooltip } from "./root";

const UserInputService = game.GetService("UserInputService");

export type TooltipTriggerProps = PartProps<TextButton> & {
  /** Turns the tooltip off, and leaves the object as it is. */
  disabled?: boolean;
};

const NAME = "Tooltip.Trigger";
/** A finger hides what is near it, so the tooltip stays this many milliseconds after it lifts. */
const LINGER = 1500;

/** Roblox fires the mouse's events for a finger too. */
const isTouching = () => UserInputService.GetLastInputType() === Enum.UserInputType.Touch;

function isPress({ UserInputType, KeyCode }: InputObject): boolean {
  if (UserInputType === Enum.UserInputType.MouseButton1) return true;
  return KeyCode === Enum.KeyCode.ButtonA || KeyCode === Enum.KeyCode.Return;
}

export const Trigger: PartComponent<TooltipTriggerProps> = definePart(NAME, (props, ref) => {
  const { disabled = false } = props;
  const { triggerRef, request, hoverDelay } = useTooltip(NAME);
  React.useEffect(() => {
    if (disabled) request(false);
  }, [disabled]);

  // Only events that every GuiObject has: the child may be an icon or a label.
  const Event = {
    MouseEnter: () => isTouching() || request(true, hoverDelay()),
    MouseLeave: () => isTouching() || request(false),
    SelectionGained: () => request(true),
    SelectionLost: () => request(false),
    InputBegan: (_: GuiObject, input: InputObject) => isPress(input) && request(false),
    TouchLongPress: (_: GuiObject, __: unknown, state: Enum.UserInputState) => {
      if (state === Enum.UserInputState.Begin) request(true);
      else if (state !== Enum.UserInputState.Change) request(false, LINGER);
    },
  };
  const own = { ref: triggerRef, Event: disabled ? undefined : Event };
  const defaults = { Selectable: disabled ? undefined : true };
  return renderPart("textbutton", omit(props, ["disabled"]), own, ref, defaults);
});
