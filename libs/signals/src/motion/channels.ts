// Each datatype that can move, as a list of numbers.
import { misuse } from "../../../shared/misuse";

interface Animatables {
  number: number;
  CFrame: CFrame;
  Color3: Color3;
  ColorSequenceKeypoint: ColorSequenceKeypoint;
  NumberRange: NumberRange;
  NumberSequenceKeypoint: NumberSequenceKeypoint;
  Ray: Ray;
  Rect: Rect;
  UDim: UDim;
  UDim2: UDim2;
  Vector2: Vector2;
  Vector2int16: Vector2int16;
  Vector3: Vector3;
  Vector3int16: Vector3int16;
}

export type Animatable = Animatables[keyof Animatables];

/** What lies between two `T`: between 0 and 1 is any number. */
export type Between<T> = T extends number ? number : T;

export interface Codec<T = Animatable> {
  /** Where a value has several forms, gives the one closest to `near`. */
  readonly split: (value: T, near?: number[]) => number[];
  readonly join: (channels: number[]) => T;
}

const { round } = math;
const unit = (channel: number) => math.clamp(channel, 0, 1);
const color = (r: number, g: number, b: number) => new Color3(unit(r), unit(g), unit(b));

function splitCFrame(value: CFrame, near?: number[]): number[] {
  const [axis, angle] = value.ToAxisAngle();
  const sine = math.sin(angle / 2);
  const [x, y, z, w] = [axis.X * sine, axis.Y * sine, axis.Z * sine, math.cos(angle / 2)];
  // A quaternion and its negative are one rotation. The nearer of them turns the short way.
  const sign = near && x * near[3] + y * near[4] + z * near[5] + w * near[6] < 0 ? -1 : 1;
  return [value.X, value.Y, value.Z, x * sign, y * sign, z * sign, w * sign];
}

const CODECS: { readonly [Name in keyof Animatables]: Codec<Animatables[Name]> } = {
  number: { split: (value) => [value], join: (c) => c[0] },
  CFrame: {
    split: splitCFrame,
    join: ([x, y, z, i, j, k, w]) => {
      const size = math.sqrt(i * i + j * j + k * k + w * w);
      return new CFrame(x, y, z, i / size, j / size, k / size, w / size);
    },
  },
  Color3: { split: ({ R, G, B }) => [R, G, B], join: (c) => color(c[0], c[1], c[2]) },
  ColorSequenceKeypoint: {
    split: ({ Time, Value }) => [Time, Value.R, Value.G, Value.B],
    join: (c) => new ColorSequenceKeypoint(unit(c[0]), color(c[1], c[2], c[3])),
  },
  NumberRange: {
    split: ({ Min, Max }) => [Min, Max],
    // An overshoot may carry the ends past each other, which Roblox refuses.
    join: (c) => new NumberRange(math.min(c[0], c[1]), math.max(c[0], c[1])),
  },
  NumberSequenceKeypoint: {
    split: ({ Time, Value, Envelope }) => [Time, Value, Envelope],
    join: (c) => new NumberSequenceKeypoint(unit(c[0]), c[1], math.max(c[2], 0)),
  },
  Ray: {
    split: ({ Origin: from, Direction: way }) => [from.X, from.Y, from.Z, way.X, way.Y, way.Z],
    join: (c) => new Ray(new Vector3(c[0], c[1], c[2]), new Vector3(c[3], c[4], c[5])),
  },
  Rect: {
    split: ({ Min, Max }) => [Min.X, Min.Y, Max.X, Max.Y],
    join: (c) => new Rect(c[0], c[1], c[2], c[3]),
  },
  UDim: { split: ({ Scale, Offset }) => [Scale, Offset], join: (c) => new UDim(c[0], round(c[1])) },
  UDim2: {
    split: ({ X, Y }) => [X.Scale, X.Offset, Y.Scale, Y.Offset],
    join: (c) => new UDim2(c[0], round(c[1]), c[2], round(c[3])),
  },
  Vector2: { split: ({ X, Y }) => [X, Y], join: (c) => new Vector2(c[0], c[1]) },
  Vector2int16: {
    split: ({ X, Y }) => [X, Y],
    join: (c) => new Vector2int16(round(c[0]), round(c[1])),
  },
  Vector3: { split: ({ X, Y, Z }) => [X, Y, Z], join: (c) => new Vector3(c[0], c[1], c[2]) },
  Vector3int16: {
    split: ({ X, Y, Z }) => [X, Y, Z],
    join: (c) => new Vector3int16(round(c[0]), round(c[1]), round(c[2])),
  },
};

/** Throws unless `value` can move, and is of the same type as `first`. */
export function codecOf(caller: string, value: unknown, first = value): Codec {
  const kind = typeOf(value);
  if (kind !== typeOf(first)) {
    misuse(`${caller}: cannot move from a ${typeOf(first)} to a ${kind}. Keep to one type`);
  }
  const codec = CODECS[kind as keyof Animatables] as Codec | undefined;
  if (!codec) {
    misuse(
      `${caller}: cannot animate a ${kind}. Use a number, or a datatype such as UDim2, Vector3, Color3 or CFrame`,
    );
  }
  if (!codec.split(value as Animatable).every((channel) => math.abs(channel) < math.huge)) {
    misuse(`${caller}: cannot animate ${tostring(value)}. Use a finite value`);
  }
  return codec;
}

/** How near a curve must come to an end to give that end itself, free of rounding. */
const EPSILON = 1e-9;

/** The way from one value to another. An `alpha` outside 0 to 1 overshoots. */
export function pathBetween(
  { split, join }: Codec,
  from: Animatable,
  to: Animatable,
): (alpha: number) => Animatable {
  const [start, finish, mixed] = [split(from), split(to), new Array<number>()];
  return (alpha) => {
    if (math.abs(alpha) < EPSILON) return from;
    if (math.abs(alpha - 1) < EPSILON) return to;
    // Mixing quaternions would not turn at an even rate.
    if (typeIs(from, "CFrame")) return from.Lerp(to as CFrame, alpha);
    for (const index of $range(0, start.size() - 1)) {
      mixed[index] = start[index] + (finish[index] - start[index]) * alpha;
    }
    return join(mixed);
  };
}
