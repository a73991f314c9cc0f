import { useEffect, useRef, useState } from "@rbxts/react";
import { bindKeys } from "../../collection";
import { definePart, omit, renderPart, useLatest, type PartComponent } from "../../runtime";
import type { Family } from "../menu/family";
import type { MenuTriggerProps } from "../menu/types";

const UserInputService = game.GetService("UserInputService");
const Key = Enum.KeyCode;

export type ContextMenuTriggerProps = MenuTriggerProps & {
  /** What opens the menu while the trigger is selected, in place of ButtonR3, Menu and Alt+Return. */
  openKeys?: readonly Enum.KeyCode[];
};

const DEFAULT_KEYS = [Key.ButtonR3, Key.Menu, Key.Return];

const isAltDown = () =>
  UserInputService.IsKeyDown(Key.LeftAlt) || UserInputService.IsKeyDown(Key.RightAlt);

const pointOf = ({ Position }: InputObject) => new Vector2(Position.X, Position.Y);

// `SecondaryActivated` would cover every device, but a trigger need not be a button.
export function createTrigger(family: Family): PartComponent<ContextMenuTriggerProps> {
  return definePart<ContextMenuTriggerProps>("ContextMenu.Trigger", (props, ref) => {
    const { disabled = false, openKeys } = props;
    const root = family.useRoot("ContextMenu.Trigger");
    const openAt = useLatest((point?: Vector2) => {
      if (!disabled) root.openAt(point);
    });
    const [selected, setSelected] = useState(false);
    const finger = useRef<InputObject>();
    const isRightDown = useRef(false);

    useEffect(() => {
      if (!selected || disabled) return;
      return bindKeys(openKeys ?? DEFAULT_KEYS, (key) => {
        if (!openKeys && key === Key.Return && !isAltDown()) return false;
        openAt.current();
        return true;
      });
    }, [selected, disabled, openKeys?.map((key) => key.Name).join() ?? false]);

    const Event = {
      SelectionGained: () => setSelected(true),
      SelectionLost: () => setSelected(false),
      InputBegan: (_: GuiObject, input: InputObject) => {
        if (input.UserInputType === Enum.UserInputType.Touch) finger.current = input;
        if (input.UserInputType === Enum.UserInputType.MouseButton2) isRightDown.current = true;
      },
      MouseLeave: () => {
        isRightDown.current = false;
      },
      // On release: the press may be dismissing this very menu.
      InputEnded: (_: GuiObject, input: InputObject) => {
        if (input.UserInputType !== Enum.UserInputType.MouseButton2 || !isRightDown.current) return;
        isRightDown.current = false;
        openAt.current(pointOf(input));
      },
      TouchLongPress: (_: GuiObject, _positions: unknown, state: Enum.UserInputState) => {
        if (state !== Enum.UserInputState.Begin) return;
        openAt.current(finger.current && pointOf(finger.current));
      },
    };

    const rest = omit(props, ["disabled", "openKeys"]);
    const defaults = { Active: true, Selectable: true };
    return renderPart("textbutton", rest, { ref: root.triggerRef, Event }, ref, defaults);
  });
}
