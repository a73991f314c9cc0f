// What this side's screen shows, for screenshots and traces.
import type { DisplayList } from "../../../types/display-list";
import { displayListOf } from "../../side/gui/display/display-list";
import { localPlayerGui } from "../../side/gui/input/screen";
import { selectedObject } from "../../side/gui/input/selection";
import { observeViewport } from "../../side/gui/layout/viewport";
import { watchChanges, watchProperties } from "../../side/tree/changes";
import { isA, type Node } from "../../side/tree/node";

/** `onChange` hears of anything that may alter the picture. */
export function watchScreen(onChange: () => void): void {
  const hear = (node: Node) => {
    if (isA(node, "GuiBase2d") || isA(node, "UIBase") || isA(node, "Folder")) onChange();
  };
  watchProperties(hear);
  watchChanges({ move: hear });
  observeViewport(onChange);
}

export function pictureOf(root: Node): DisplayList {
  return displayListOf(root, selectedObject());
}

export function screenNow(): DisplayList | undefined {
  const root = localPlayerGui();
  return root && pictureOf(root);
}
