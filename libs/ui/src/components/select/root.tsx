import React from "@rbxts/react";
import { useList } from "../../collection";
import { useControllableState, useLatest } from "../../runtime";
import { type Listbox, ListboxScope } from "../listbox/context";
import { useTexts } from "../listbox/use-texts";

interface CommonProps {
  open?: boolean;
  defaultOpen?: boolean;
  onOpenChange?: (open: boolean) => void;
  disabled?: boolean;
  /** With `multiple`, keeps the last chosen item from being taken off. */
  required?: boolean;
  /** Whether the highlight wraps around at the ends. */
  loop?: boolean;
  placeholder?: string;
  children?: React.ReactNode;
}

interface ValueProps<Value> {
  value?: Value;
  defaultValue?: Value;
  onValueChange?: (value: Value) => void;
}

export type SelectProps = CommonProps &
  ((ValueProps<string> & { multiple?: false }) | (ValueProps<string[]> & { multiple: true }));

type Value = string | string[] | undefined;

export const scope: ListboxScope = new ListboxScope("Select");

const name = "Select.Root";

function toList(value: Value, multiple: boolean): string[] {
  if (value === undefined) return [];
  if (typeIs(value, "table") !== multiple) {
    error(`${name} takes an array as its value with \`multiple\`, and a string without`, 0);
  }
  return typeIs(value, "table") ? (value as string[]) : [value];
}

export function SelectRoot(props: SelectProps): React.ReactElement {
  const { disabled = false, placeholder } = props;
  const [value, setValue] = useControllableState<Value>({
    value: props.value,
    defaultValue: props.defaultValue,
    onChange: props.onValueChange as ((value: Value) => void) | undefined,
    name,
    optional: true,
  });
  const [wantsOpen, setOpen] = useControllableState({
    value: props.open,
    defaultValue: props.defaultOpen ?? false,
    onChange: props.onOpenChange,
    name,
  });
  const open = wantsOpen && !disabled;
  const multiple = props.multiple === true;
  const values = React.useMemo(() => toList(value, multiple), [value, multiple]);
  const [texts, reportText] = useTexts(values);
  const list = useList({ active: open, loop: props.loop });
  const triggerRef = React.useRef<GuiObject>();
  const latest = useLatest(props);

  const listbox = React.useMemo((): Listbox => {
    const toggle = (chosen: string) => (previous: Value) => {
      const current = toList(previous, true);
      if (!current.includes(chosen)) return [...current, chosen];
      if (latest.current.required && current.size() === 1) return previous;
      return current.filter((other) => other !== chosen);
    };
    const choose = (chosen: string, text: string) => {
      reportText(chosen, text);
      setValue(multiple ? toggle(chosen) : chosen);
      if (!multiple) setOpen(false);
    };
    const entry = () => list.find((item) => item.options.value === values[0]) ?? list.enabled()[0];
    return { list, values, choose, reportText, entry };
  }, [values]);

  return (
    <scope.ListboxProvider value={listbox}>
      <scope.StateProvider value={{ open, setOpen, disabled, texts, placeholder, triggerRef }}>
        {props.children}
      </scope.StateProvider>
    </scope.ListboxProvider>
  );
}
