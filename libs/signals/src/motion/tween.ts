import { misuse } from "../../../shared/misuse";
import { checkFunction, checkType } from "../../../shared/check-type";
import { createSignal, type ReadonlySignal } from "../graph/primitives";
import { type Animatable, type Between, codecOf, pathBetween } from "./channels";
import { type Curve, curves } from "./curves";
import { follow } from "./follow";

export interface TweenProps {
  /** In milliseconds: 100 unless given. */
  readonly duration?: number;
  readonly ease?: Curve;
}

/** Frame times that add up to the duration may fall short of it by rounding. */
const LAST_FRAME = 1 - 1e-6;

function tween<T>(caller: string, target: () => Animatable, props: TweenProps = {}) {
  checkType(caller, "the options", props, "table");
  const { duration = 100, ease = curves.linear } = props;
  checkFunction(caller, "ease", ease);
  if (!typeIs(duration, "number") || !(duration >= 0 && duration < math.huge)) {
    misuse(`${caller}: the duration is ${tostring(duration)}. Pass milliseconds, 0 or more`);
  }
  return follow<T>(caller, target, (codec, from, to) => {
    if (duration === 0) return undefined;
    const path = pathBetween(codec, from, to);
    return (elapsed) => {
      const time = (elapsed * 1000) / duration;
      const isOver = time >= LAST_FRAME;
      return $tuple(path(ease(isOver ? 1 : time)), isOver);
    };
  });
}

/** Follows `target`, taking a fixed time from wherever it is when the target changes. */
export function createTween<T extends Animatable>(
  target: () => T,
  props?: TweenProps,
): ReadonlySignal<Between<T>> {
  return tween("createTween", target, props);
}

/** A tween, and a function that sets its target. */
export function createTweened<T extends Animatable>(
  initial: T,
  props?: TweenProps,
): readonly [ReadonlySignal<Between<T>>, (target: Between<T>) => Between<T>] {
  const target = createSignal<Animatable>(initial);
  const setTarget = (value: Between<T>) => {
    codecOf("createTweened", value, initial);
    target(value);
    return value;
  };
  return [tween("createTweened", () => target(), props), setTarget];
}
