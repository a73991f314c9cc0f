import React from "@rbxts/react";
import { useMotionPolicy, usePartMotion, type ResponseMotionConfig } from "../../motion";
import { useLoop, type Loop } from "../../motion/use-loop";
import {
  createStrictContext,
  definePart,
  omit,
  renderPart,
  useControllableState,
  type PartProps,
} from "../../runtime";

export interface ProgressContextValue {
  /** Held between 0 and `max`. */
  value: number;
  max: number;
  ratio: number;
  indeterminate: boolean;
}

export interface ProgressProps {
  value?: number;
  defaultValue?: number;
  onValueChange?: (value: number) => void;
  max?: number;
  indeterminate?: boolean;
  children?: React.ReactNode;
}

export type ProgressIndicatorProps = PartProps<Frame> & { transition?: ResponseMotionConfig };
export type SpinnerProps = PartProps<Frame> & { spinning?: boolean; speedDegPerSecond?: number };

const AT_START = { Position: new UDim2() };
const SWEEP_WIDTH = 0.35;
const SWEEP: Loop = {
  from: AT_START,
  to: { Position: UDim2.fromScale(1 - SWEEP_WIDTH, 0) },
  info: new TweenInfo(0.9, Enum.EasingStyle.Sine, Enum.EasingDirection.InOut, -1, true),
};
// Away from the start, or a bar at rest would read as a share done.
const SWEEP_AT_REST = { Position: UDim2.fromScale((1 - SWEEP_WIDTH) / 2, 0) };

const [Provider, useRoot] = createStrictContext<ProgressContextValue>("Progress.Root");

/** The state of the progress bar around the caller, as for a label. */
export function useProgress(): ProgressContextValue {
  return useRoot("useProgress");
}

function Root(props: ProgressProps): React.ReactElement {
  const { indeterminate = false } = props;
  const [given] = useControllableState({
    value: props.value,
    defaultValue: props.defaultValue ?? 0,
    onChange: props.onValueChange,
    name: "Progress.Root",
  });
  // Written so that NaN, as from 0 / 0 items loaded, counts as nothing.
  const limit = props.max ?? 100;
  const max = limit > 0 ? limit : 0;
  const value = given > 0 ? math.min(given, max) : 0;
  const ratio = value > 0 ? value / max : 0;
  const context = React.useMemo(
    () => ({ value, max, ratio, indeterminate }),
    [value, max, indeterminate],
  );
  return <Provider value={context}>{props.children}</Provider>;
}

const Indicator = definePart<ProgressIndicatorProps>("Progress.Indicator", (props, ref) => {
  const { ratio, indeterminate } = useRoot("Progress.Indicator");
  const { mode } = useMotionPolicy();
  const sweeps = indeterminate && mode === "full";
  const motion = usePartMotion(
    { Size: UDim2.fromScale(indeterminate ? SWEEP_WIDTH : ratio, 1) },
    props.transition,
  );
  useLoop(motion, sweeps ? SWEEP : undefined, indeterminate ? SWEEP_AT_REST : AT_START);
  // Constant props, so that React never writes the user's size over the motion's.
  const own = { ...AT_START, Size: UDim2.fromScale(0, 1), ClipsDescendants: true, ref: motion };
  return renderPart("frame", omit(props, ["transition"]), own, ref);
});

function turn(degreesPerSecond: number): Loop {
  return {
    from: { Rotation: 0 },
    to: { Rotation: 360 * math.sign(degreesPerSecond) },
    info: new TweenInfo(
      360 / math.abs(degreesPerSecond),
      Enum.EasingStyle.Linear,
      Enum.EasingDirection.In,
      -1,
    ),
  };
}

const Spinner = definePart<SpinnerProps>("Progress.Spinner", (props, ref) => {
  const { spinning = true, speedDegPerSecond: speed = 180 } = props;
  const instance = React.useRef<GuiObject>();
  // It turns under reduced motion too: a spinner that stands still says that the game has hung.
  const turns = !useMotionPolicy().disableAllMotion && spinning && speed !== 0;
  useLoop(
    instance,
    React.useMemo(() => (turns ? turn(speed) : undefined), [turns, speed]),
  );
  return renderPart(
    "frame",
    omit(props, ["spinning", "speedDegPerSecond"]),
    { ref: instance, Visible: spinning },
    ref,
  );
});

export const Progress = { Root, Indicator, Spinner };
