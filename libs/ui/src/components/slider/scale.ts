export interface Scale {
  min: number;
  max: number;
  step: number;
  /** The least distance between two thumbs. */
  gap: number;
}

export type Values = readonly number[];

/** Forgives the error of dividing by a step such as 0.1. */
const EPSILON = 1e-9;

/** Makes 0.1 + 0.2 into 0.3, and -0 into 0. */
const tidy = (value: number) => tonumber("%.10f".format(value))! + 0;

export function fractionOf({ min, max }: Scale, value: number): number {
  return max > min && value > min ? math.min((value - min) / (max - min), 1) : 0;
}

/** The nearest step. `max` counts as one even if the steps do not reach it evenly. */
export function snap({ min, max, step }: Scale, value: number): number {
  const nearest = min + math.round((value - min) / step) * step;
  return max - value < math.abs(nearest - value) ? max : nearest;
}

/** From between two steps, the first step is the one that comes next. */
export function stepFrom({ min, max, step }: Scale, value: number, steps: number): number {
  const place = (math.clamp(value, min, max) - min) / step;
  const from = steps > 0 ? math.floor(place + EPSILON) : math.ceil(place - EPSILON);
  return min + (from + steps) * step;
}

/** Moves one thumb as near to `wanted` as the ends and its neighbours allow. Nothing if it stays. */
export function moveThumb(
  { min, max, gap }: Scale,
  values: Values,
  index: number,
  wanted: number,
): Values | undefined {
  const low = math.max(min, index > 0 ? values[index - 1] + gap : min);
  const high = math.min(max, index < values.size() - 1 ? values[index + 1] - gap : max);
  if (low > high) return undefined;
  const value = tidy(math.clamp(wanted, low, high));
  if (value === values[index]) return undefined;
  return values.map((other, at) => (at === index ? value : other));
}

/** Of thumbs that lie on each other, the one that is free to move towards `wanted`. */
export function freeThumb(values: Values, index: number, wanted: number): number {
  const direction = wanted > values[index] ? 1 : -1;
  let free = index;
  while (values[free + direction] === values[index]) free += direction;
  return free;
}

export function nearestThumb(values: Values, wanted: number): number {
  let nearest = 0;
  values.forEach((value, index) => {
    if (math.abs(value - wanted) < math.abs(values[nearest] - wanted)) nearest = index;
  });
  return nearest;
}
