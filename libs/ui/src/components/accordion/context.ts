import type { Collection } from "../../collection";
import { createStrictContext } from "../../runtime";

export interface AccordionState {
  readonly group: Collection;
  readonly openValues: string[];
  readonly disabled: boolean;
  readonly toggle: (value: string) => void;
}

export interface AccordionItemState {
  readonly value: string;
  readonly open: boolean;
  readonly disabled: boolean;
}

export const [AccordionProvider, useAccordion] =
  createStrictContext<AccordionState>("Accordion.Root");
export const [AccordionItemProvider, useAccordionItem] =
  createStrictContext<AccordionItemState>("Accordion.Item");
