import React from "@rbxts/react";
import { useRovingItem } from "../../collection";
import { useFocusHandoff } from "../../focus/use-focus-handoff";
import { PRESENCE_KEYS, type PresenceProps, usePresence } from "../../motion";
import { definePart, omit, type PartProps, renderPart } from "../../runtime";
import { blockUnlessSized } from "../../runtime/sizing";
import { AccordionItemProvider, useAccordion, useAccordionItem } from "./context";

export type AccordionItemProps = PartProps & { value: string; disabled?: boolean };
export type AccordionHeaderProps = PartProps;
export type AccordionTriggerProps = PartProps<TextButton>;
export type AccordionContentProps = PartProps & PresenceProps;

export const AccordionItem = definePart<AccordionItemProps>("Accordion.Item", (props, ref) => {
  const accordion = useAccordion("Accordion.Item");
  const { value } = props;
  const open = accordion.openValues.includes(value);
  const disabled = accordion.disabled || props.disabled === true;
  return (
    <AccordionItemProvider value={{ value, open, disabled }}>
      {renderPart(
        "frame",
        omit(props, ["value", "disabled"]),
        undefined,
        ref,
        blockUnlessSized(props),
      )}
    </AccordionItemProvider>
  );
});

export const AccordionHeader = definePart<AccordionHeaderProps>(
  "Accordion.Header",
  (props, ref) => {
    useAccordionItem("Accordion.Header");
    return renderPart("frame", props, undefined, ref, blockUnlessSized(props));
  },
);

export const AccordionTrigger = definePart<AccordionTriggerProps>(
  "Accordion.Trigger",
  (props, ref) => {
    const { value, disabled } = useAccordionItem("Accordion.Trigger");
    const { group, toggle } = useAccordion("Accordion.Trigger");
    const own = useRovingItem(group, { value, disabled, onSelect: () => toggle(value) });
    return renderPart("textbutton", props, own, ref);
  },
);

export const AccordionContent = definePart<AccordionContentProps>(
  "Accordion.Content",
  (props, ref) => {
    const { value, open } = useAccordionItem("Accordion.Content");
    const { group } = useAccordion("Accordion.Content");
    const { forceMount, transition } = props;
    const presence = usePresence({ present: open, forceMount, transition });
    useFocusHandoff(open, presence.ref, () => group.withValue(value)?.object);
    if (!presence.mounted) return undefined;
    return renderPart(
      "frame",
      omit(props, PRESENCE_KEYS),
      presence.props,
      ref,
      blockUnlessSized(props),
    );
  },
);
