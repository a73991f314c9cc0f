import React from "@rbxts/react";
import { type ChoiceType, useChoices, useRovingGroup } from "../../collection";
import { AccordionProvider } from "./context";

export type AccordionType = ChoiceType;

export interface AccordionProps extends React.PropsWithChildren {
  /** Whether one item is open at a time, which is the default, or any number. */
  type?: AccordionType;
  value?: string | string[];
  defaultValue?: string | string[];
  /** Gets a list for `"multiple"`. For `"single"` it gets a string, which is empty for none. */
  onValueChange?: (value: string | string[]) => void;
  /** Lets the open item of a single accordion close. */
  collapsible?: boolean;
  disabled?: boolean;
}

export function AccordionRoot(props: AccordionProps): React.Element {
  const [openValues, toggle] = useChoices({
    name: "Accordion.Root",
    type: props.type ?? "single",
    value: props.value,
    defaultValue: props.defaultValue,
    onChange: (value) => props.onValueChange?.(value!),
    none: props.collapsible ? "" : false,
  });
  // Stepping from trigger to trigger would jump over the controls in open content.
  const group = useRovingGroup({ orientation: "vertical", spatial: true });
  const state = { group, openValues, toggle, disabled: props.disabled === true };
  return <AccordionProvider value={state}>{props.children}</AccordionProvider>;
}
