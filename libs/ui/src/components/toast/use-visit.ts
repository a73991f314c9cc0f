import React from "@rbxts/react";
import { canFocus, isWithin, setSelection } from "../../focus/selection";
import { useLatest } from "../../runtime";

const GuiService = game.GetService("GuiService");

/** Whether the selection is in a toast. If the toast goes then, it returns to where it came from. */
export function useVisit(ref: React.RefObject<GuiObject>, present: boolean): boolean {
  const [visited, setVisited] = React.useState(false);
  const isPresent = useLatest(present);

  React.useLayoutEffect(() => {
    const toast = ref.current;
    if (!present || !toast) return;
    // Latest first. One is not enough: it may be in another toast, which goes sooner.
    let trail: GuiObject[] = [];
    let inside = false;
    const follow = () => {
      // Hiding the toast can take the selection away before the cleanup below has run.
      if (!isPresent.current) return;
      const selected = GuiService.SelectedObject;
      inside = selected !== undefined && isWithin(selected, toast);
      if (selected && !inside) trail = [selected, ...trail.filter((seen) => seen !== selected)];
      setVisited(inside);
    };
    follow();
    const connection = GuiService.GetPropertyChangedSignal("SelectedObject").Connect(follow);
    return () => {
      connection.Disconnect();
      const selected = GuiService.SelectedObject;
      if (selected ? isWithin(selected, toast) : inside) setSelection(trail.find(canFocus));
    };
  }, [present]);

  return visited && present;
}
