import React from "@rbxts/react";
import { useControllableState } from "../../runtime";
import { SliderProvider, type SliderModel } from "./context";
import { useSliderDrag } from "./dragging";
import type { Scale, Values } from "./scale";

export type SliderOrientation = "horizontal" | "vertical";

interface CommonProps {
  min?: number;
  max?: number;
  step?: number;
  orientation?: SliderOrientation;
  disabled?: boolean;
  children?: React.ReactNode;
}

export interface SliderProps extends CommonProps {
  value?: number;
  defaultValue?: number;
  onValueChange?: (value: number) => void;
  /** Called after a drag or a step that has changed the value. */
  onValueCommit?: (value: number) => void;
}

/** A slider with a thumb for each of its values, which ascend. */
export interface RangeSliderProps extends CommonProps {
  value?: readonly number[];
  defaultValue?: readonly number[];
  onValueChange?: (value: number[]) => void;
  onValueCommit?: (value: number[]) => void;
  minStepsBetweenThumbs?: number;
}

function scaleOf(props: SliderProps | RangeSliderProps): Scale {
  const { min = 0, max = 100, step = 1, minStepsBetweenThumbs = 0 } = props as RangeSliderProps;
  if (!(step > 0)) error(`Slider.Root needs a \`step\` above 0, but got ${step}`, 0);
  // A limit that follows the game, such as how many the player can afford, may fall below `min`.
  return { min, max: max > min ? max : min, step, gap: minStepsBetweenThumbs * step };
}

export function SliderRoot(props: SliderProps): React.ReactElement;
// eslint-disable-next-line @typescript-eslint/unified-signatures -- A union leaves callbacks untyped.
export function SliderRoot(props: RangeSliderProps): React.ReactElement;
export function SliderRoot(props: SliderProps | RangeSliderProps): React.ReactElement {
  const scale = scaleOf(props);
  const [value, store] = useControllableState<number | Values>({
    value: props.value,
    defaultValue: props.defaultValue ?? scale.min,
    name: "Slider.Root",
  });
  const [thumbs, setThumbs] = React.useState<readonly GuiObject[]>([]);
  const addThumb = React.useCallback((thumb: GuiObject) => {
    setThumbs((others) => [...others, thumb]);
    return () => setThumbs((all) => all.filter((other) => other !== thumb));
  }, []);

  const asGiven = (values: Values) => (typeIs(value, "number") ? values[0] : values) as never;
  const slider: SliderModel = {
    scale,
    values: typeIs(value, "number") ? [value] : value,
    isVertical: props.orientation === "vertical",
    disabled: props.disabled === true,
    track: React.useRef<GuiObject>(),
    thumbs,
    change: (values) => {
      store(asGiven(values));
      props.onValueChange?.(asGiven(values));
    },
    commit: (values) => props.onValueCommit?.(asGiven(values)),
  };
  const context = { ...slider, addThumb, beginDrag: useSliderDrag(slider) };
  return <SliderProvider value={context}>{props.children}</SliderProvider>;
}
