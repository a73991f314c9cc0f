import React from "@rbxts/react";
import { defineCaptions, useFieldInput, useFieldState } from "../../field";
import type { Field, FieldCaptionProps, FieldCaptions } from "../../field";
import type { FieldInputProps, FieldLabelProps, FieldProps } from "../../field";
import { createStrictContext, definePart, omit, type PartComponent } from "../../runtime";
import { useRowLimits, type Rows } from "./rows";

export type TextareaProps = FieldProps & Partial<Rows>;
export type TextareaInputProps = FieldInputProps & {
  /** Pixels from one row to the next. */
  lineHeight?: number;
};
export type TextareaLabelProps = FieldLabelProps;
export type TextareaDescriptionProps = FieldCaptionProps;
export type TextareaMessageProps = FieldCaptionProps;

const [Provider, useField] = createStrictContext<Field & Rows>("Textarea.Root");

const DEFAULTS = {
  Size: UDim2.fromOffset(200, 64),
  ClipsDescendants: true,
  TextWrapped: true,
  TextXAlignment: Enum.TextXAlignment.Left,
  TextYAlignment: Enum.TextYAlignment.Top,
};

function TextareaRoot(props: TextareaProps): React.ReactElement {
  const field = {
    ...useFieldState("Textarea.Root", props),
    autoResize: props.autoResize ?? true,
    minRows: math.max(1, props.minRows ?? math.min(3, props.maxRows ?? 3)),
    maxRows: props.maxRows,
  };
  return <Provider value={field}>{props.children}</Provider>;
}

const Input = definePart<TextareaInputProps>("Textarea.Input", (props, ref) => {
  const field = useField("Textarea.Input");
  const maxHeight = useRowLimits(field.box, field, props.lineHeight);
  const own = {
    MultiLine: true,
    AutomaticSize: field.autoResize ? Enum.AutomaticSize.Y : undefined,
    // Never nothing: that would change the shape of the children, and remount the user's.
    children: maxHeight !== undefined && (
      <uisizeconstraint MaxSize={new Vector2(math.huge, maxHeight)} />
    ),
  };
  return useFieldInput(field, omit(props, ["lineHeight"]), ref, own, DEFAULTS);
});

export const Textarea: FieldCaptions & {
  Root: PartComponent<TextareaProps>;
  Input: PartComponent<TextareaInputProps>;
} = { Root: TextareaRoot, Input, ...defineCaptions("Textarea", useField) };
