import React, { useMemo } from "@rbxts/react";
import { useListItem } from "../../collection";
import { PRESENCE_KEYS, usePresence } from "../../motion";
import {
  createStrictContext,
  definePart,
  omit,
  renderPart,
  useControllableState,
} from "../../runtime";
import type { Family } from "./family";
import { ItemState } from "./item-context";
import type {
  MenuCheckboxItemProps,
  MenuItemIndicatorProps,
  MenuItemProps,
  MenuParts,
  MenuRadioGroupProps,
  MenuRadioItemProps,
  MenuSelectEvent,
} from "./types";

type ItemParts = Pick<
  MenuParts,
  "Item" | "CheckboxItem" | "RadioGroup" | "RadioItem" | "ItemIndicator"
>;

interface RadioState {
  readonly value: string | undefined;
  readonly setValue: (value: string) => void;
}

export function createItems({ name, useLevel, useRoot }: Family): ItemParts {
  const [CheckedProvider, useChecked] = createStrictContext<boolean>(
    `${name}.CheckboxItem> or <${name}.RadioItem`,
  );
  const [RadioProvider, useRadio] = createStrictContext<RadioState>(`${name}.RadioGroup`);

  /** `change` is what choosing the item does, even when `onSelect` keeps the menu open. */
  function useItem(part: string, props: MenuItemProps, ref?: object, change?: () => void) {
    const { disabled = false, textValue } = props;
    const level = useLevel(`${name}.${part}`);
    const root = useRoot(`${name}.${part}`);

    function onSelect() {
      const event: MenuSelectEvent = {
        defaultPrevented: false,
        preventDefault: () => {
          event.defaultPrevented = true;
        },
      };
      props.onSelect?.(event);
      change?.();
      if (!event.defaultPrevented) root.close();
    }

    const { highlighted, props: own } = useListItem(level.list, { disabled, textValue, onSelect });
    return (
      <ItemState highlighted={highlighted} disabled={disabled}>
        {renderPart("textbutton", omit(props, ["disabled", "textValue", "onSelect"]), own, ref)}
      </ItemState>
    );
  }

  return {
    Item: definePart<MenuItemProps>(`${name}.Item`, (props, ref) => useItem("Item", props, ref)),

    CheckboxItem: definePart<MenuCheckboxItemProps>(`${name}.CheckboxItem`, (props, ref) => {
      const [checked, setChecked] = useControllableState<boolean | "indeterminate">({
        name: `${name}.CheckboxItem`,
        value: props.checked,
        defaultValue: props.defaultChecked ?? false,
        onChange: (value) => props.onCheckedChange?.(value === true),
      });
      const rest = omit(props, ["checked", "defaultChecked", "onCheckedChange"]);
      const item = useItem("CheckboxItem", rest, ref, () => setChecked((was) => was !== true));
      return <CheckedProvider value={checked !== false}>{item}</CheckedProvider>;
    }),

    RadioGroup: definePart<MenuRadioGroupProps>(`${name}.RadioGroup`, (props, ref) => {
      const [value, setValue] = useControllableState<string | undefined>({
        name: `${name}.RadioGroup`,
        value: props.value,
        defaultValue: props.defaultValue,
        onChange: (chosen) => props.onValueChange?.(chosen!),
        optional: true,
      });
      const state = useMemo(() => ({ value, setValue }), [value ?? false]);
      const rest = omit(props, ["value", "defaultValue", "onValueChange"]);
      return <RadioProvider value={state}>{renderPart("frame", rest, {}, ref)}</RadioProvider>;
    }),

    RadioItem: definePart<MenuRadioItemProps>(`${name}.RadioItem`, (props, ref) => {
      const { value, setValue } = useRadio(`${name}.RadioItem`);
      const item = useItem("RadioItem", omit(props, ["value"]), ref, () => setValue(props.value));
      return <CheckedProvider value={value === props.value}>{item}</CheckedProvider>;
    }),

    ItemIndicator: definePart<MenuItemIndicatorProps>(`${name}.ItemIndicator`, (props, ref) => {
      const present = useChecked(`${name}.ItemIndicator`);
      const { forceMount, transition } = props;
      const presence = usePresence({ present, forceMount, transition });
      if (!presence.mounted) return undefined;
      return renderPart("frame", omit(props, PRESENCE_KEYS), presence.props, ref);
    }),
  };
}
