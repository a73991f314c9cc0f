import type { Behaviour } from "../instances/behaviour";
import { writeProperty } from "../instances/values";
import { TWEEN_METHODS } from "../tweens/gui-methods";
import { AS_BRICK_COLOR, SAME, withViews } from "./views";

const topLeft = withViews("TopLeftRadius", { CornerRadius: SAME });
topLeft.CornerRadius.set = (corner, radius) => {
  for (const name of ["TopRightRadius", "BottomLeftRadius", "BottomRightRadius"]) {
    writeProperty(corner, name, radius);
  }
  topLeft.TopLeftRadius.set!(corner, radius);
};

export const behaviours: Record<string, Behaviour> = {
  GuiObject: {
    methods: { ...TWEEN_METHODS },
    properties: {
      ...withViews("BackgroundColor3", { BackgroundColor: AS_BRICK_COLOR }),
      ...withViews("BorderColor3", { BorderColor: AS_BRICK_COLOR }),
      ...withViews("BackgroundTransparency", { Transparency: SAME }),
      GuiState: { initial: () => Enum.GuiState.Idle },
      InputSink: { initial: () => Enum.InputSink.None },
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
  UICorner: { properties: topLeft },
};
