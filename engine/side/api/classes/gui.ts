import { importModule } from "../../../host";
import type { Behaviour } from "../../tree/behaviour";
import { writeProperty } from "../../tree/values";
import { TWEEN_METHODS } from "../tweens/gui-methods";
import { assets } from "./assets";
import { INTERACTION } from "../../gui/state";
import { measured } from "./measured";
import { AS_BRICK_COLOR, SAME, withViews } from "../../tree/views";

const topLeft = withViews("TopLeftRadius", { CornerRadius: SAME });
topLeft.CornerRadius.set = (corner, radius) => {
  for (const name of ["TopRightRadius", "BottomLeftRadius", "BottomRightRadius"]) {
    writeProperty(corner, name, radius);
  }
  topLeft.TopLeftRadius.set!(corner, radius);
};

export const behaviours: Record<string, Behaviour> = {
  GuiBase2d: measured(["AbsolutePosition", "AbsoluteSize", "AbsoluteRotation"]),
  GuiObject: {
    methods: { ...TWEEN_METHODS },
    properties: {
      ...withViews("BackgroundColor3", { BackgroundColor: AS_BRICK_COLOR }),
      ...withViews("BorderColor3", { BorderColor: AS_BRICK_COLOR }),
      ...withViews("BackgroundTransparency", { Transparency: SAME }),
      ...INTERACTION,
    },
  },
  ScreenGui: {
    properties: withViews<Enum.ScreenInsets>("ScreenInsets", {
      IgnoreGuiInset: {
        read: (insets) => insets !== Enum.ScreenInsets.CoreUISafeInsets,
        write: (ignores: boolean, insets) => {
          const { CoreUISafeInsets, DeviceSafeInsets } = Enum.ScreenInsets;
          if (!ignores) return CoreUISafeInsets;
          return insets === CoreUISafeInsets ? DeviceSafeInsets : insets;
        },
      },
    }),
  },
  ScrollingFrame: measured(
    ["AbsoluteCanvasSize", "AbsoluteWindowSize", "CanvasPosition"],
    assets(["TopImage", "MidImage", "BottomImage"], {
      CanvasPosition: {
        set: (frame, position: Vector2) =>
          importModule<typeof import("../../gui/layout/scrolling")>(
            "side/gui/layout/scrolling",
          ).scrollTo(frame, position),
      },
    }),
  ),
  UICorner: { properties: topLeft },
  UIGridLayout: measured(["AbsoluteCellCount", "AbsoluteCellSize"]),
  UIGridStyleLayout: measured(["AbsoluteContentSize"], {
    methods: {
      ApplyLayout: () =>
        importModule<typeof import("../../gui/layout/signals")>(
          "side/gui/layout/signals",
        ).settleLayout(),
    },
  }),
};
