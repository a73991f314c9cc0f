export { defineCaptions } from "./captions";
export type { FieldCaptionProps, FieldCaptions, FieldLabelProps } from "./captions";
export { useFieldInput, type FieldInputProps } from "./input";
export { useFieldState, type Field, type FieldProps } from "./state";
