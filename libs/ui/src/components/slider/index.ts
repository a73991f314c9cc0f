import { SliderRange, SliderThumb, SliderTrack } from "./parts";
import { SliderRoot } from "./root";

export type { SliderRangeProps, SliderThumbProps, SliderTrackProps } from "./parts";
export type { RangeSliderProps, SliderOrientation, SliderProps } from "./root";

export const Slider: {
  Root: typeof SliderRoot;
  Track: typeof SliderTrack;
  Range: typeof SliderRange;
  Thumb: typeof SliderThumb;
} = { Root: SliderRoot, Track: SliderTrack, Range: SliderRange, Thumb: SliderThumb };
