import React from "@rbxts/react";
import { useControllableState } from "../runtime";

export interface FieldProps {
  value?: string;
  defaultValue?: string;
  onValueChange?: (value: string) => void;
  /** Called when the editing ends, with the value that stands. */
  onValueCommit?: (value: string) => void;
  disabled?: boolean;
  readOnly?: boolean;
  required?: boolean;
  invalid?: boolean;
  /** The `Name` of the TextBox. */
  name?: string;
  children?: React.ReactNode;
}

/** What the parts of a TextField or a Textarea share. */
export interface Field extends FieldProps {
  value: string;
  setValue: (value: string) => void;
  box: TextBox | undefined;
  setBox: (box: TextBox | undefined) => void;
}

export function useFieldState(name: string, props: FieldProps): Field {
  const [value, store] = useControllableState({
    value: props.value,
    defaultValue: props.defaultValue ?? "",
    name,
  });
  const [box, setBox] = React.useState<TextBox>();
  // Reports every edit: one that undoes another before its render equals `value`, yet is news.
  const setValue = (text: string) => {
    store(text);
    props.onValueChange?.(text);
  };
  return { ...props, value, setValue, box, setBox };
}
