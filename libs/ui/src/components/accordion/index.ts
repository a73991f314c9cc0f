import { AccordionContent, AccordionHeader, AccordionItem, AccordionTrigger } from "./parts";
import { AccordionRoot } from "./root";

export type {
  AccordionContentProps,
  AccordionHeaderProps,
  AccordionItemProps,
  AccordionTriggerProps,
} from "./parts";
export type { AccordionProps, AccordionType } from "./root";

export const Accordion = {
  Root: AccordionRoot,
  Item: AccordionItem,
  Header: AccordionHeader,
  Trigger: AccordionTrigger,
  Content: AccordionContent,
} as const;
