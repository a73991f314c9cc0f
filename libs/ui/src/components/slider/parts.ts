import React from "@rbxts/react";
import { definePart, renderPart } from "../../runtime";
import type { GuiProps, PartComponent, PartProps } from "../../runtime";
import { useSlider, type SliderModel } from "./context";
import { fractionOf } from "./scale";
import { useStepping } from "./stepping";

export type SliderTrackProps = PartProps<Frame>;
export type SliderRangeProps = PartProps<Frame>;
export type SliderThumbProps = PartProps<TextButton>;

const ACROSS_TRACK = { Size: UDim2.fromOffset(200, 8) };
const UPRIGHT_TRACK = { Size: UDim2.fromOffset(8, 200) };
const THUMB = { Size: UDim2.fromOffset(20, 20), AnchorPoint: new Vector2(0.5, 0.5), ZIndex: 2 };

export const SliderTrack: PartComponent<SliderTrackProps> = definePart(
  "Slider.Track",
  (props, ref) => {
    const { track, beginDrag, isVertical } = useSlider("Slider.Track");
    const own = { ref: track, Active: true, Event: { InputBegan: beginDrag } };
    const defaults = { ...(isVertical ? UPRIGHT_TRACK : ACROSS_TRACK), Selectable: false };
    return renderPart("frame", props, own, ref, defaults);
  },
);

export const SliderRange: PartComponent<SliderRangeProps> = definePart(
  "Slider.Range",
  (props, ref) => {
    const { scale, values, isVertical } = useSlider("Slider.Range");
    const from = values.size() > 1 ? fractionOf(scale, values[0]) : 0;
    const to = fractionOf(scale, values[values.size() - 1] ?? scale.min);
    const own = isVertical
      ? { Position: UDim2.fromScale(0, 1 - to), Size: UDim2.fromScale(1, to - from) }
      : { Position: UDim2.fromScale(from, 0), Size: UDim2.fromScale(to - from, 1) };
    return renderPart("frame", props, own, ref);
  },
);

/** Along the slider the selection stays. Across it, it visits each thumb before it leaves. */
function selectionLinks({ thumbs, values, isVertical }: SliderModel, index: number): GuiProps {
  const thumb = thumbs[index];
  const before = thumbs[index - 1];
  const after = index + 1 < values.size() ? thumbs[index + 1] : undefined;
  return {
    NextSelectionLeft: isVertical ? before : thumb,
    NextSelectionRight: isVertical ? after : thumb,
    NextSelectionUp: isVertical ? thumb : before,
    NextSelectionDown: isVertical ? thumb : after,
  };
}

export const SliderThumb: PartComponent<SliderThumbProps> = definePart(
  "Slider.Thumb",
  (props, ref) => {
    const slider = useSlider("Slider.Thumb");
    const { scale, values, isVertical, disabled } = slider;
    const [thumb, setThumb] = React.useState<GuiObject>();
    React.useLayoutEffect(() => thumb && slider.addThumb(thumb), [thumb ?? false]);
    useStepping(slider, thumb);

    const index = thumb ? math.max(slider.thumbs.indexOf(thumb), 0) : 0;
    const fraction = fractionOf(scale, values[index] ?? scale.min);
    const own = {
      ref: setThumb,
      Active: true,
      Selectable: !disabled,
      Visible: index < values.size() ? undefined : false,
      Position: isVertical ? UDim2.fromScale(0.5, 1 - fraction) : UDim2.fromScale(fraction, 0.5),
      Event: { InputBegan: slider.beginDrag },
    };
    const links = disabled ? {} : selectionLinks(slider, index);
    return renderPart("textbutton", props, own, ref, { ...THUMB, ...links });
  },
);
