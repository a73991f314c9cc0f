// The curves that `TweenService:GetValue` gives in Studio.

/** Maps progress to distance, both from 0 to 1. */
export type Curve = (alpha: number) => number;

function power(exponent: number): Curve {
  return (alpha) => alpha ** exponent;
}

/** Parabolas of one steepness, each half as wide as the one before. */
function bounce(alpha: number): number {
  const time = (1 - alpha) * 2.75;
  if (time < 1) return 1 - time ** 2;
  if (time < 2) return 1 / 4 - (time - 1.5) ** 2;
  if (time < 2.5) return 1 / 16 - (time - 2.25) ** 2;
  return 1 / 64 - (time - 2.625) ** 2;
}

/** Overshoots by a tenth. */
const OVERSHOOT = 1.70158;

const EASE_IN: Record<Enum.EasingStyle["Name"], Curve> = {
  Linear: (alpha) => alpha,
  Sine: (alpha) => 1 - math.cos((alpha * math.pi) / 2),
  Quad: power(2),
  Cubic: power(3),
  Quart: power(4),
  Quint: power(5),
  Exponential: (alpha) => 2 ** (10 * (alpha - 1)),
  Circular: (alpha) => 1 - math.sqrt(1 - alpha * alpha),
  Back: (alpha) => alpha * alpha * ((OVERSHOOT + 1) * alpha - OVERSHOOT),
  Elastic: (alpha) => 2 ** (10 * (alpha - 1)) * math.sin(6.5 * math.pi * alpha),
  Bounce: bounce,
};

function directed(style: Enum.EasingStyle, direction: Enum.EasingDirection): Curve {
  const easeIn = EASE_IN[style.Name];
  if (direction === Enum.EasingDirection.In) return easeIn;
  if (direction === Enum.EasingDirection.Out) return (alpha) => 1 - easeIn(1 - alpha);
  return (alpha) => (alpha < 0.5 ? easeIn(alpha * 2) / 2 : 1 - easeIn(2 - alpha * 2) / 2);
}

/** The curve clamps its argument, and is exact at both ends. NaN counts as 0. */
export function curveOf(style: Enum.EasingStyle, direction: Enum.EasingDirection): Curve {
  const curve = directed(style, direction);
  return (alpha) => (alpha >= 1 ? 1 : alpha > 0 ? curve(alpha) : 0);
}
