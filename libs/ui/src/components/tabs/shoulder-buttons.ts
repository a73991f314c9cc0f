// Several sets of tabs can show at once, and a press of L1 or R1 must switch only one of them.
import { useLayoutEffect } from "@rbxts/react";
import { bindKeys, holdsSelection, moveTo } from "../../collection";
import { scrollIntoView } from "../../focus";
import { canReach } from "../../focus/scope-stack";
import { useLatest } from "../../runtime";
import type { TabsState } from "./context";

const GuiService = game.GetService("GuiService");
const { ButtonL1, ButtonR1 } = Enum.KeyCode;

const listening = new Array<{ readonly current: TabsState }>();

const isUsable = ({ group }: TabsState) =>
  group.find(({ object }) => !!object && canReach(object)) !== undefined;

const holds = ({ group, panels }: TabsState, object: GuiObject) =>
  group.itemOf(object) !== undefined || [...panels].some(({ current }) => current === object);

/** The innermost tabs around the selection. Failing that, the newest of the outermost. */
function addressedTabs(): TabsState | undefined {
  const usable = listening.map(({ current }) => current).filter(isUsable);
  for (let at = GuiService.SelectedObject; at; at = at.FindFirstAncestorWhichIsA("GuiObject")) {
    const object = at;
    const around = usable.find((tabs) => holds(tabs, object));
    if (around) return around;
  }
  const depth = math.min(math.huge, ...usable.map((tabs) => tabs.depth));
  return usable.filter((tabs) => tabs.depth === depth).pop();
}

function step({ group, value, choose }: TabsState, by: number): void {
  const items = group.enabled();
  const index = items.findIndex(({ options }) => options.value === value);
  const item = items[index < 0 ? 0 : (index + by) % items.size()];
  if (holdsSelection(group)) moveTo(group, item);
  else scrollIntoView(item.object!);
  choose(item.options.value!);
}

export function useShoulderButtons(tabs: TabsState, enabled: boolean): void {
  const latest = useLatest(tabs);
  useLayoutEffect(() => {
    if (!enabled) return;
    listening.push(latest);
    const unbind = bindKeys([ButtonL1, ButtonR1], (key) => {
      if (addressedTabs() !== latest.current) return false;
      step(latest.current, key === ButtonL1 ? -1 : 1);
      return true;
    });
    return () => {
      unbind();
      listening.remove(listening.indexOf(latest));
    };
  }, [enabled]);
}
