import { startingAs } from "../classes/views";
import { importModule } from "../host";
import { isInPlayerGui } from "../input/screen";
import { isSelectable } from "../input/selection-rules";
import type { Behaviour } from "../instances/behaviour";
import { announceChange } from "../instances/events";
import { handleOf, nodeArgument, nodeBehind } from "../instances/handle";
import { fullNameOf, type Node } from "../instances/node";
import { findService } from "../instances/place";
import { insetArea, observeViewport, topInset } from "../layout/viewport";
import { enumArgument } from "../support/enum-argument";
import { fail } from "../support/errors";
import { log } from "../support/output";

const selection = () => importModule<typeof import("../input/selection")>("input/selection");
const search = () =>
  importModule<typeof import("../input/selection-search")>("input/selection-search");

function setSelectedObject(_: Node, value: Instance | undefined): void {
  const node = nodeBehind(value);
  if (node === selection().selectedObject()) return;
  if (!node || isSelectable(node)) return selection().selectObject(node);
  log(
    "warn",
    `Setting GuiService.SelectedObject to an invalid GuiObject: ${fullNameOf(node)} ` +
      "must be Selectable, and in a GUI of the local player's PlayerGui",
  );
}

function selectWithin(_: Node, value: unknown): void {
  const parent = nodeArgument(value, 1);
  if (!isInPlayerGui(parent)) {
    fail(`GuiService:Select needs the PlayerGui or a descendant of it, got ${fullNameOf(parent)}`);
  }
  const first = search().firstSelectable(parent);
  if (first) selection().selectObject(first);
}

function insetRect({ Name }: Enum.ScreenInsets, down = 0): Rect {
  const { x, y, width, height } = insetArea(Name);
  return new Rect(x, y + down, x + width, y + height + down);
}

observeViewport(() => {
  const service = findService("GuiService");
  if (service) announceChange(service, "TopbarInset");
});

export const behaviours: Record<string, Behaviour> = {
  GuiService: {
    properties: {
      ...startingAs({
        AutoSelectGuiEnabled: true,
        CoreGuiNavigationEnabled: true,
        GuiNavigationEnabled: true,
        IsModalDialog: false,
        IsWindows: false,
        MenuIsOpen: false,
        PreferredTextSize: Enum.PreferredTextSize.Medium,
        PreferredTransparency: 1,
        ReducedMotionEnabled: false,
        TouchControlsEnabled: true,
        ViewportDisplaySize: Enum.DisplaySize.Medium,
      }),
      SelectedObject: { get: () => handleOf(selection().selectedObject()), set: setSelectedObject },
      TopbarInset: { get: () => insetRect(Enum.ScreenInsets.TopbarSafeInsets, topInset()) },
    },
    methods: {
      GetGuiInset: () => $tuple(new Vector2(0, topInset()), Vector2.zero),
      GetInsetArea: (_, insets) => insetRect(enumArgument("ScreenInsets", insets, 1)),
      IsTenFootInterface: () => false,
      Select: selectWithin,
    },
  },
};
