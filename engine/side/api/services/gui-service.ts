import { startingAs } from "../../tree/views";
import { importModule } from "../../../host";
import { isInPlayerGui } from "../../gui/input/screen";
import { isSelectable, selectionGroups } from "../../gui/input/selection-rules";
import type { Behaviour } from "../../tree/behaviour";
import { announceChange } from "../../tree/events";
import { handleOf, nodeArgument, nodeBehind } from "../../tree/handle";
import { fullNameOf, isDescendantOf, type Node } from "../../tree/node";
import { findService } from "../../tree/place";
import { insetArea, observeViewport, topInset } from "../../gui/layout/viewport";
import { enumArgument } from "../../../values/enum-argument";
import { stringArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { log } from "../../../kernel/output";

const selection = () =>
  importModule<typeof import("../../gui/input/selection")>("side/gui/input/selection");
const search = () =>
  importModule<typeof import("../../gui/input/selection-search")>(
    "side/gui/input/selection-search",
  );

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
      AddSelectionParent: (_, name, value) => {
        const parent = nodeArgument(value, 2);
        selectionGroups.set(stringArgument(name, 1), (node) => isDescendantOf(node, parent));
      },
      AddSelectionTuple: (_, name, ...values) => {
        const members = (values as defined[]).map((value, at) => nodeArgument(value, at + 2));
        selectionGroups.set(stringArgument(name, 1), (node) => members.includes(node));
      },
      RemoveSelectionGroup: (_, name) => {
        selectionGroups.delete(stringArgument(name, 1));
      },
    },
  },
};
