import React from "@rbxts/react";

const GuiService = game.GetService("GuiService");

/** Runs `effect` while the selected object passes `test`. Both are renewed when `deps` change. */
export function useWhileSelected(
  test: (selected: GuiObject) => boolean,
  effect: () => () => void,
  deps: React.DependencyList,
): void {
  React.useLayoutEffect(() => {
    let stop: (() => void) | undefined;
    const follow = () => {
      const selected = GuiService.SelectedObject;
      if (selected && test(selected)) {
        stop ??= effect();
      } else {
        stop?.();
        stop = undefined;
      }
    };
    const connection = GuiService.GetPropertyChangedSignal("SelectedObject").Connect(follow);
    follow();
    return () => {
      connection.Disconnect();
      stop?.();
    };
  }, deps);
}
