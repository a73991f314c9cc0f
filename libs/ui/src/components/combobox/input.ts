import React from "@rbxts/react";
import { moveTo, STEPS } from "../../collection";
import { definePart, omit, renderPart } from "../../runtime";
import type { GuiProps, PartComponent, PartProps } from "../../runtime";
import { CONTROL_SIZE } from "../listbox/parts";
import { isUnsized } from "../../runtime/sizing";
import { scope, useInputState } from "./context";

const UserInputService = game.GetService("UserInputService");

export type ComboboxInputProps = PartProps<TextBox> & {
  disabled?: boolean;
  readOnly?: boolean;
  placeholder?: string;
};

const name = "Combobox.Input";
const OWN_KEYS = ["disabled", "readOnly", "placeholder"] as const;

export const ComboboxInput: PartComponent<ComboboxInputProps> = definePart<ComboboxInputProps>(
  name,
  (props, ref) => {
    const { list } = scope.useListbox(name);
    const { open, setOpen, inputRef, disabled: rootDisabled } = scope.useState(name);
    const { inputValue, setInputValue, readOnly } = useInputState(name);
    const disabled = rootDisabled || props.disabled === true;
    const editable = !disabled && !readOnly && !props.readOnly;

    // React writes `Text` only when its own value changes, which a refused edit does not do.
    const [, rerender] = React.useState({});
    React.useLayoutEffect(() => {
      const box = inputRef?.current;
      if (box && box.Text !== inputValue) box.Text = inputValue;
    });

    // A focused TextBox keeps keys from every action, the list's too.
    React.useEffect(() => {
      if (!open) return;
      const connection = UserInputService.InputBegan.Connect((input) => {
        const steps = STEPS.get(input.KeyCode);
        if (steps === undefined || input.UserInputType !== Enum.UserInputType.Keyboard) return;
        if (inputRef?.current?.IsFocused()) moveTo(list, list.neighbor(steps));
      });
      return () => connection.Disconnect();
    }, [open]);

    const own: GuiProps = {
      ref: inputRef,
      Text: inputValue,
      PlaceholderText: props.placeholder,
      TextEditable: editable,
      ClearTextOnFocus: false,
      Selectable: disabled ? false : undefined,
      Event: {
        Focused: (box: TextBox) => (disabled ? box.ReleaseFocus() : setOpen(true)),
        FocusLost: (_: TextBox, enterPressed: boolean, cause?: InputObject) => {
          const choice = enterPressed ? list.highlighted?.options.onSelect : undefined;
          if (choice) choice();
          else if (enterPressed || cause?.KeyCode === Enum.KeyCode.Escape) setOpen(false);
        },
      },
      Change: {
        Text: (box: TextBox) => {
          if (box.Text === inputValue) return;
          if (editable) setInputValue(box.Text);
          if (editable && box.IsFocused()) setOpen(true);
          rerender({});
        },
      },
    };
    const defaults = isUnsized(props) ? CONTROL_SIZE : undefined;
    return renderPart("textbox", omit(props, OWN_KEYS), own, ref as object, defaults);
  },
);
