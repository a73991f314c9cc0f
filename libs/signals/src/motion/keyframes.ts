import { misuse } from "../../../shared/misuse";
import { checkFunction, checkType } from "../../../shared/check-type";
import { type Animatable, type Between, codecOf, pathBetween } from "./channels";
import { type Curve, curves } from "./curves";

export interface Keyframe<T = number> {
  readonly at: number;
  readonly value: T;
  /** The curve on the way to this key. */
  readonly easing?: Curve;
}

/** A function of time that passes through each key. One of numbers can serve as a curve. */
export function keyframes<T extends Animatable = number>(
  ...keys: Keyframe<T>[]
): (time: number) => Between<T> {
  if (keys.isEmpty()) misuse("keyframes: there are no keys. Pass at least one");
  const legs = keys.map((key, index) => {
    const name = `key ${index + 1}`;
    checkType("keyframes", name, key, "table");
    const { at, value, easing = curves.linear } = key;
    checkType("keyframes", `the "at" of ${name}`, at, "number");
    checkFunction("keyframes", `the easing of ${name}`, easing);
    const previous = keys[math.max(index - 1, 0)];
    if (!(at >= previous.at)) {
      misuse(`keyframes: ${name} is earlier than the one before it. List them in order of "at"`);
    }
    const path = pathBetween(codecOf("keyframes", value, previous.value), previous.value, value);
    return { since: previous.at, at, easing, path };
  });
  const [first, last] = [keys[0], keys[keys.size() - 1]];
  return (time) => {
    if (time <= first.at) return first.value as Between<T>;
    for (const { since, at, easing, path } of legs) {
      if (time <= at) return path(easing((time - since) / (at - since))) as Between<T>;
    }
    return last.value as Between<T>;
  };
}
