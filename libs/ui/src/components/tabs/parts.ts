import { useLayoutEffect } from "@rbxts/react";
import { useOptionItem } from "../../collection";
import { useFocusHandoff } from "../../focus/use-focus-handoff";
import { PRESENCE_KEYS, type PresenceProps, usePresence } from "../../motion";
import { definePart, omit, type PartProps, renderPart } from "../../runtime";
import { blockUnlessSized } from "../../runtime/sizing";
import { useTabs } from "./context";

export type TabsListProps = PartProps;
export type TabsTriggerProps = PartProps<TextButton> & { value: string; disabled?: boolean };
export type TabsContentProps = PartProps & PresenceProps & { value: string };

export const TabsList = definePart<TabsListProps>("Tabs.List", (props, ref) => {
  useTabs("Tabs.List");
  return renderPart("frame", props, undefined, ref, blockUnlessSized(props));
});

export const TabsTrigger = definePart<TabsTriggerProps>("Tabs.Trigger", (props, ref) => {
  const own = useOptionItem(useTabs("Tabs.Trigger"), props.value, props.disabled);
  return renderPart("textbutton", omit(props, ["value", "disabled"]), own, ref);
});

export const TabsContent = definePart<TabsContentProps>("Tabs.Content", (props, ref) => {
  const { group, value, panels } = useTabs("Tabs.Content");
  const { forceMount, transition } = props;
  const open = value === props.value;
  const presence = usePresence({ present: open, forceMount, transition });
  useFocusHandoff(open, presence.ref, () => group.withValue(value)?.object);
  useLayoutEffect(() => {
    panels.add(presence.ref);
    return () => void panels.delete(presence.ref);
  }, []);

  if (!presence.mounted) return undefined;
  const rest = omit(props, ["value", ...PRESENCE_KEYS]);
  return renderPart("frame", rest, presence.props, ref, blockUnlessSized(props));
});
