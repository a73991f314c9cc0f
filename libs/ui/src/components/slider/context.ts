import type React from "@rbxts/react";
import { createStrictContext, type BeginDrag } from "../../runtime";
import type { Scale, Values } from "./scale";

export interface SliderModel {
  scale: Scale;
  values: Values;
  isVertical: boolean;
  disabled: boolean;
  track: React.MutableRefObject<GuiObject | undefined>;
  /** In the order of `values`. */
  thumbs: readonly GuiObject[];
  change: (values: Values) => void;
  commit: (values: Values) => void;
}

export interface SliderContext extends SliderModel {
  /** Returns a function that removes it. */
  addThumb: (thumb: GuiObject) => () => void;
  beginDrag: BeginDrag;
}

export const [SliderProvider, useSlider] = createStrictContext<SliderContext>("Slider.Root");
