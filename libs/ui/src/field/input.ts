import React from "@rbxts/react";
import { omit, renderPart, type GuiProps, type PartProps } from "../runtime";
import type { Field } from "./state";

export type FieldInputProps = PartProps<TextBox> & { disabled?: boolean; readOnly?: boolean };

/** Replaces the text, and leaves the cursor as far from the end as it was. */
function replaceText(box: TextBox, text: string): void {
  const cursor = box.CursorPosition + text.size() - box.Text.size();
  box.Text = text;
  if (box.IsFocused()) box.CursorPosition = math.clamp(cursor, 1, text.size() + 1);
}

/**
 * Keeps a TextBox and the field's value in step. React cannot: it writes `Text` only when the prop
 * changes, which would leave a refused edit in the box.
 */
function useEditing(field: Field, disabled: boolean, editable: boolean): GuiProps {
  const { box, value } = field;
  const [initial] = React.useState(value);
  const edits = React.useRef({ count: 0, knownText: initial, awaitsCommit: false }).current;
  const [answered, setAnswered] = React.useState(0);
  const isAnswered = () => answered === edits.count;

  React.useLayoutEffect(() => {
    // While the owner has yet to answer an edit, `value` is older than the box.
    if (!box || !isAnswered()) return;
    edits.knownText = value;
    if (box.Text !== value) replaceText(box, value);
    if (!edits.awaitsCommit) return;
    edits.awaitsCommit = false;
    field.onValueCommit?.(value);
  }, [box ?? false, value, answered]);

  React.useEffect(() => {
    if (disabled && box?.IsFocused()) box.ReleaseFocus();
  }, [disabled]);

  const onText = ({ Text: text }: TextBox) => {
    if (text === edits.knownText) return;
    edits.knownText = text;
    edits.count += 1;
    if (editable) field.setValue(text);
    setAnswered(edits.count);
  };
  const onFocused = (focused: TextBox) => {
    if (disabled) focused.ReleaseFocus();
  };
  const onFocusLost = () => {
    if (disabled) return;
    if (isAnswered()) field.onValueCommit?.(value);
    else edits.awaitsCommit = true;
  };
  return {
    Text: initial,
    Change: { Text: onText },
    Event: { Focused: onFocused, FocusLost: onFocusLost },
  };
}

/** Renders the field's TextBox. `own` and `defaults` are as for `renderPart`. */
export function useFieldInput(
  field: Field,
  props: FieldInputProps,
  ref: object | undefined,
  own: GuiProps,
  defaults: GuiProps,
): React.ReactElement {
  const disabled = field.disabled === true || props.disabled === true;
  const editable = !disabled && !field.readOnly && !props.readOnly;
  const behaviour = {
    ...own,
    ...useEditing(field, disabled, editable),
    ref: field.setBox,
    ClearTextOnFocus: false,
    TextEditable: editable,
    Selectable: disabled ? false : undefined,
  };
  const rest = omit(props, ["disabled", "readOnly"]);
  return renderPart("textbox", rest, behaviour, ref, { ...defaults, Name: field.name });
}
