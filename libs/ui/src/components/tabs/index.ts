import { TabsContent, TabsList, TabsTrigger } from "./parts";
import { TabsRoot } from "./root";

export type { TabsContentProps, TabsListProps, TabsTriggerProps } from "./parts";
export type { TabsOrientation, TabsProps } from "./root";

export const Tabs = {
  Root: TabsRoot,
  List: TabsList,
  Trigger: TabsTrigger,
  Content: TabsContent,
} as const;
