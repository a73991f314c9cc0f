import React from "@rbxts/react";
import { moveTo, useList } from "../../collection";
import { useControllableState, useLatest } from "../../runtime";
import type { Listbox } from "../listbox/context";
import { useTexts } from "../listbox/use-texts";
import { InputProvider, scope } from "./context";

export type ComboboxFilterFn = (itemText: string, query: string) => boolean;

export interface ComboboxProps {
  value?: string;
  defaultValue?: string;
  /** Gets `""` when the player empties the input. */
  onValueChange?: (value: string) => void;
  inputValue?: string;
  defaultInputValue?: string;
  onInputValueChange?: (inputValue: string) => void;
  open?: boolean;
  defaultOpen?: boolean;
  onOpenChange?: (open: boolean) => void;
  disabled?: boolean;
  readOnly?: boolean;
  /** Keeps the value when the player empties the input. */
  required?: boolean;
  loop?: boolean;
  filterFn?: ComboboxFilterFn;
  children?: React.ReactNode;
}

/** Whether the text contains the query, in any case. */
export function defaultComboboxFilter(itemText: string, query: string): boolean {
  return itemText.lower().find(query.lower(), 1, true)[0] !== undefined;
}

const name = "Combobox.Root";

export function ComboboxRoot(props: ComboboxProps): React.ReactElement {
  const { disabled = false, readOnly = false, filterFn = defaultComboboxFilter } = props;
  const [value = "", setValue] = useControllableState<string | undefined>({
    value: props.value,
    defaultValue: props.defaultValue ?? "",
    onChange: (chosen) => props.onValueChange?.(chosen!),
    name,
    optional: true,
  });
  const [inputValue, setInputValue] = useControllableState({
    value: props.inputValue,
    defaultValue: props.defaultInputValue ?? "",
    onChange: props.onInputValueChange,
    name,
  });
  const [wantsOpen, setOpen] = useControllableState({
    value: props.open,
    defaultValue: props.defaultOpen ?? false,
    onChange: props.onOpenChange,
    name,
  });
  const open = wantsOpen && !disabled;
  const values = React.useMemo(() => (value === "" ? [] : [value]), [value]);
  const [texts, reportText] = useTexts(values);
  const chosenText = texts[0] ?? "";
  // The chosen item's own text is no query: opening the list again shows every item.
  const query = inputValue === chosenText ? "" : inputValue;
  const list = useList({ active: open, loop: props.loop, typeahead: false });
  const triggerRef = React.useRef<GuiObject>();
  const inputRef = React.useRef<TextBox>();
  const latest = useLatest(props);

  const shownText = React.useRef("");
  React.useEffect(() => {
    if (shownText.current !== chosenText) setInputValue(chosenText);
    shownText.current = chosenText;
  }, [chosenText]);

  /** Ends an edit that chose nothing. */
  function finishEditing() {
    if (inputValue === "" && chosenText !== "" && !props.required) setValue("");
    else setInputValue(chosenText);
  }

  const wasOpen = React.useRef(open);
  React.useEffect(() => {
    if (wasOpen.current && !open) {
      inputRef.current?.ReleaseFocus();
      finishEditing();
    }
    wasOpen.current = open;
  }, [open]);

  const listbox = React.useMemo((): Listbox => {
    const choose = (chosen: string, text: string) => {
      if (!latest.current.readOnly) {
        reportText(chosen, text);
        setValue(chosen);
        setInputValue(text);
      }
      setOpen(false);
    };
    const entry = () =>
      query === "" ? list.find((item) => item.options.value === value) : list.enabled()[0];
    const matches = (text: string) => query === "" || filterFn(text, query);
    return { list, values, choose, reportText, entry, matches };
  }, [values, query, filterFn]);

  React.useEffect(() => {
    if (!open) return;
    list.highlight(undefined);
    moveTo(list, listbox.entry());
  }, [query]);

  return (
    <scope.ListboxProvider value={listbox}>
      <scope.StateProvider value={{ open, setOpen, disabled, texts, triggerRef, inputRef }}>
        <InputProvider value={{ inputValue, setInputValue, readOnly }}>
          {props.children}
        </InputProvider>
      </scope.StateProvider>
    </scope.ListboxProvider>
  );
}
