/** The default margin for Roblox's datatypes, whose parts keep only about seven digits. */
export const DATATYPE_MARGIN = 1e-4;

/** Unlike `math.max`, it never loses a NaN. */
function largest(...gaps: number[]): number {
  let most = 0;
  for (const gap of gaps) {
    if (gap !== gap) return gap;
    most = math.max(most, math.abs(gap));
  }
  return most;
}

const betweenUDims = (a: UDim, b: UDim): number => largest(a.Scale - b.Scale, a.Offset - b.Offset);

const betweenVectors = (a: Vector3, b: Vector3): number => a.sub(b).Magnitude;

/** How far its axes moved stands for a turn: about its radians, and precise for small ones. */
const betweenCFrames = (a: CFrame, b: CFrame): number =>
  largest(
    betweenVectors(a.Position, b.Position),
    betweenVectors(a.XVector, b.XVector),
    betweenVectors(a.YVector, b.YVector),
    betweenVectors(a.ZVector, b.ZVector),
  );

const MEASURES: Record<string, ((a: never, b: never) => number) | undefined> = {
  number: (a: number, b: number) => math.abs(a - b),
  Vector2: (a: Vector2, b: Vector2) => a.sub(b).Magnitude,
  Vector3: betweenVectors,
  CFrame: betweenCFrames,
  Color3: (a: Color3, b: Color3) => largest(a.R - b.R, a.G - b.G, a.B - b.B),
  UDim: betweenUDims,
  UDim2: (a: UDim2, b: UDim2) => largest(betweenUDims(a.X, b.X), betweenUDims(a.Y, b.Y)),
};

export type Measurable = number | Vector2 | Vector3 | CFrame | Color3 | UDim | UDim2;

/** How far apart two values are, or nothing unless both are of the same `Measurable` type. */
export function distanceBetween(a: unknown, b: unknown): number | undefined {
  const kind = typeOf(a);
  const measure = kind === typeOf(b) ? MEASURES[kind] : undefined;
  return measure && (a === b ? 0 : measure(a as never, b as never));
}
