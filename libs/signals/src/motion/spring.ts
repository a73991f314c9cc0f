// The equation of motion is solved, not stepped, so the frame rate has no bearing on the path.
import { misuse } from "../../../shared/misuse";
import { checkType } from "../../../shared/check-type";
import type { ReadonlySignal } from "../graph/primitives";
import type { Animatable, Between } from "./channels";
import { follow } from "./follow";

export interface SpringProps {
  /** Swings a second, were there no damping: 4 unless given. Higher is faster. */
  readonly frequency?: number;
  /** Below 1 it overshoots, and above 1 it creeps: 1 unless given. */
  readonly damping?: number;
}

/** It settles once what is left of each channel's swing is this share of what it set off with. */
const REST = 1e-4;

/** The decaying cosine and sine, or what stands for them, of which every solution is a sum. */
function solve(damping: number, phase: number): LuaTuple<[even: number, odd: number]> {
  const rate = math.sqrt(math.abs(1 - damping ** 2));
  if (damping > 1 && rate > 1e-6) {
    // As two exponentials, since `cosh` overflows long before a heavy spring rests.
    const slow = math.exp(-phase / (damping + rate));
    const fast = math.exp(-phase * (damping + rate));
    return $tuple((slow + fast) / 2, (slow - fast) / (2 * rate));
  }
  const decay = math.exp(-damping * phase);
  const odd = rate > 1e-6 ? math.sin(rate * phase) / rate : phase;
  return $tuple(decay * math.cos(rate * phase), decay * odd);
}

function checkPositive(name: string, value: unknown): void {
  if (typeIs(value, "number") && value > 0 && value < math.huge) return;
  misuse(`createSpring: the ${name} is ${tostring(value)}. Pass a number above 0`);
}

/** Follows `target` as if on a spring, keeping its speed when the target changes. */
export function createSpring<T extends Animatable>(
  target: () => T,
  props: SpringProps = {},
): ReadonlySignal<Between<T>> {
  checkType("createSpring", "the options", props, "table");
  const { frequency = 4, damping = 1 } = props;
  checkPositive("frequency", frequency);
  checkPositive("damping", damping);
  // Kept apart from the value, which may be rounded or clamped. Speeds are by radian of phase.
  let positions: number[] | undefined;
  const speeds = new Array<number>();

  return follow("createSpring", target, ({ split, join }, from, to) => {
    const channels = (positions ??= split(from));
    const goals = split(to, channels);
    const offsets = goals.map((goal, index) => channels[index] - goal);
    const pushes = goals.map((_, index) => speeds[index] ?? 0);
    return (elapsed) => {
      const [even, odd] = solve(damping, 2 * math.pi * frequency * elapsed);
      let isAtRest = true;
      for (const index of $range(0, goals.size() - 1)) {
        const [offset, push] = [offsets[index], pushes[index]];
        const distance = offset * even + (push + damping * offset) * odd;
        const speed = push * even - (offset + damping * push) * odd;
        channels[index] = goals[index] + distance;
        speeds[index] = speed;
        if (distance ** 2 + speed ** 2 > REST ** 2 * (offset ** 2 + push ** 2)) isAtRest = false;
      }
      if (!isAtRest) return $tuple(join(channels), false);
      positions = undefined;
      speeds.clear();
      return $tuple(to, true);
    };
  });
}
