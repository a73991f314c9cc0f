import type React from "@rbxts/react";
import { createPortalPart, type PortalProps } from "../../layer";
import type { PartComponent, PartProps } from "../../runtime";
import { defineContent, type ListboxContentProps } from "./content";
import type { ListboxScope } from "./context";
import { defineItem, type ListboxItemProps } from "./item";
import { defineItemIndicator, definePlainPart, defineTrigger, defineValue } from "./parts";
import type { ListboxTriggerProps, ListboxValueProps } from "./parts";

export type { ListboxContentProps, ListboxItemProps, ListboxTriggerProps, ListboxValueProps };

/** The parts that Select and Combobox have in common. */
export interface ListboxParts {
  readonly Trigger: PartComponent<ListboxTriggerProps>;
  readonly Value: PartComponent<ListboxValueProps>;
  readonly Portal: (props: PortalProps) => React.Element;
  readonly Content: PartComponent<ListboxContentProps>;
  readonly Item: PartComponent<ListboxItemProps>;
  readonly ItemIndicator: PartComponent<PartProps>;
  readonly Group: PartComponent<PartProps>;
  readonly Label: PartComponent<PartProps<TextLabel>>;
  readonly Separator: PartComponent<PartProps>;
}

export function defineListboxParts(scope: ListboxScope): ListboxParts {
  return {
    Trigger: defineTrigger(scope),
    Value: defineValue(scope),
    Portal: createPortalPart(`${scope.name}.Portal`),
    Content: defineContent(scope),
    Item: defineItem(scope),
    ItemIndicator: defineItemIndicator(scope),
    Group: definePlainPart(scope, "Group", "frame"),
    Label: definePlainPart(scope, "Label", "textlabel"),
    Separator: definePlainPart(scope, "Separator", "frame"),
  };
}
