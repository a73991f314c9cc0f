import React from "@rbxts/react";
import { defineCaptions, useFieldInput, useFieldState } from "../../field";
import type { Field, FieldCaptionProps, FieldCaptions } from "../../field";
import type { FieldInputProps, FieldLabelProps, FieldProps } from "../../field";
import { createStrictContext, definePart, type PartComponent } from "../../runtime";

export type TextFieldProps = FieldProps;
export type TextFieldInputProps = FieldInputProps;
export type TextFieldLabelProps = FieldLabelProps;
export type TextFieldDescriptionProps = FieldCaptionProps;
export type TextFieldMessageProps = FieldCaptionProps;

const [Provider, useField] = createStrictContext<Field>("TextField.Root");

/** Without a size, a TextBox has no area to press. */
const DEFAULTS = { Size: UDim2.fromOffset(200, 32) };

function TextFieldRoot(props: TextFieldProps): React.ReactElement {
  return <Provider value={useFieldState("TextField.Root", props)}>{props.children}</Provider>;
}

const Input = definePart<TextFieldInputProps>("TextField.Input", (props, ref) =>
  useFieldInput(useField("TextField.Input"), props, ref, {}, DEFAULTS),
);

export const TextField: FieldCaptions & {
  Root: PartComponent<TextFieldProps>;
  Input: PartComponent<TextFieldInputProps>;
} = { Root: TextFieldRoot, Input, ...defineCaptions("TextField", useField) };
