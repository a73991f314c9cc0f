import { misuse } from "../../../shared/misuse";

/** Turns the share of the time that has passed into the share of the way. */
export type Curve = (time: number) => number;

export interface Point {
  readonly x: number;
  readonly y: number;
}

function reversed(curve: Curve): Curve {
  return (time) => 1 - curve(1 - time);
}

function inAndOut(start: Curve): Curve {
  return (time) => (time < 0.5 ? start(time * 2) / 2 : 1 - start(2 - time * 2) / 2);
}

const linear: Curve = (time) => time;
const easeIn: Curve = (time) => time ** 2;

const PULL_BACK = 1.70158;
const backIn: Curve = (time) => time ** 2 * (time + PULL_BACK * (time - 1));

/** A fall, then three bounces, each half as long as the last and a quarter as high. */
const bounceOut: Curve = (time) => {
  const clock = time * 2.75;
  if (clock < 1) return clock ** 2;
  const reach = clock < 2 ? 0.5 : clock < 2.5 ? 0.25 : 0.125;
  const peak = 3 - 3 * reach;
  return 1 - reach ** 2 + (clock - peak) ** 2;
};

const ELASTIC_PERIOD = 0.3;
const elasticOut: Curve = (time) =>
  time >= 1 ? 1 : 1 - 2 ** (-10 * time) * math.cos((2 * math.pi * time) / ELASTIC_PERIOD);

function bezier(a: number, b: number, c: number, d: number, along: number): number {
  const rest = 1 - along;
  return rest ** 3 * a + 3 * rest * along * (rest * b + along * c) + along ** 3 * d;
}

function isPoint(point: unknown): boolean {
  if (!typeIs(point, "table")) return false;
  return typeIs((point as Point).x, "number") && typeIs((point as Point).y, "number");
}

const BISECTIONS = 32;

function cubicBezier(p0: Point, p1: Point, p2: Point, p3: Point): Curve {
  if (!(isPoint(p0) && isPoint(p1) && isPoint(p2) && isPoint(p3))) {
    misuse("curves.cubicBezier: expected four points. Write each as a table of x and y");
  }
  if (!(p0.x <= math.min(p1.x, p2.x) && math.max(p1.x, p2.x) <= p3.x)) {
    misuse("curves.cubicBezier: time runs backwards. Keep the middle points' x between the ends'");
  }
  return (time) => {
    if (time <= p0.x) return p0.y;
    if (time >= p3.x) return p3.y;
    let along = 0.5;
    for (const round of $range(2, BISECTIONS)) {
      along += (bezier(p0.x, p1.x, p2.x, p3.x, along) < time ? 1 : -1) / 2 ** round;
    }
    return bezier(p0.y, p1.y, p2.y, p3.y, along);
  };
}

const STEP_LEADS = { start: 0, both: 0.5, end: 1 };

/** Each step holds the value at its `"start"`, at its `"end"`, or midway between `"both"`. */
function steps(count: number, direction: "start" | "end" | "both" = "end"): Curve {
  if (!typeIs(count, "number") || count < 1 || count % 1 !== 0) {
    misuse(`curves.steps: the count is ${tostring(count)}. Pass a whole number, 1 or more`);
  }
  const lead = STEP_LEADS[direction] as number | undefined;
  if (lead === undefined) {
    misuse(`curves.steps: the direction is ${tostring(direction)}. Pass "start", "end" or "both"`);
  }
  return (time) => (time >= 1 ? 1 : (math.floor(time * count) + lead) / count);
}

export const curves = table.freeze({
  linear,
  easeIn,
  easeOut: reversed(easeIn),
  easeInOut: inAndOut(easeIn),
  back: backIn,
  backIn,
  backOut: reversed(backIn),
  backInOut: inAndOut(backIn),
  bounce: bounceOut,
  bounceIn: reversed(bounceOut),
  bounceOut,
  bounceInOut: inAndOut(reversed(bounceOut)),
  elastic: elasticOut,
  elasticIn: reversed(elasticOut),
  elasticOut,
  elasticInOut: inAndOut(reversed(elasticOut)),
  cubicBezier,
  steps,
});
