import type { Theme } from "../style";
import { choose } from "./choose";

export type DensityToken = "compact" | "comfortable" | "spacious";

const FACTORS: Record<DensityToken, { space: number; radius: number; text: number }> = {
  compact: { space: 0.85, radius: 0.9, text: 0.92 },
  comfortable: { space: 1, radius: 1, text: 1 },
  spacious: { space: 1.15, radius: 1.1, text: 1.08 },
};
const SMALLEST_TEXT = 10;

function mapTokens<Key extends string | number, Value>(
  tokens: Record<Key, Value>,
  change: (value: Value) => Value,
): Record<Key, Value> {
  const changed = {} as Record<Key, Value>;
  for (const [key, value] of tokens as unknown as Map<Key, Value>) changed[key] = change(value);
  return changed;
}

/** A copy of `theme` with its spaces, radii and text sizes scaled to whole pixels. */
export function applyDensity(theme: Theme, token: DensityToken): Theme {
  const factors = choose(FACTORS, token, "a density");
  return {
    ...theme,
    space: mapTokens(theme.space, (pixels) => math.round(pixels * factors.space)),
    radius: mapTokens(theme.radius, (pixels) => math.round(pixels * factors.radius)),
    typography: mapTokens(theme.typography, (style) => ({
      ...style,
      textSize: math.max(SMALLEST_TEXT, math.round(style.textSize * factors.text)),
    })),
  };
}

export function density(token: DensityToken): (theme: Theme) => Theme {
  return (theme) => applyDensity(theme, token);
}
