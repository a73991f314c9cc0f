export { applyDensity, density, type DensityToken } from "./density";
export { Grid, type GridProps } from "./grid";
export { DensityProvider, SystemProvider, useDensity, useSystemTheme } from "./providers";
export type {
  DensityContextValue,
  DensityProviderProps,
  SystemProviderProps,
  SystemThemeContextValue,
} from "./providers";
export type { SpaceValue, StackAutoSize, StackPadding } from "./spacing";
export { Row, Stack } from "./stack";
export type { LayoutDirection, RowProps, StackAlign, StackJustify, StackProps } from "./stack";
export { Surface, surface, type SurfaceProps, type SurfaceToken } from "./surface";
