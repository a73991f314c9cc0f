export { Box, Text, type BoxProps, type TextProps } from "./primitives";
export { createRecipe } from "./recipe";
export type { Recipe, RecipeConfig, RecipeSelection, RecipeVariants } from "./recipe";
export { mergeSx, resolveSx, type StyleProps, type Sx } from "./sx";
export { ThemeProvider, useTheme, useThemeValue } from "./theme-provider";
export type { ThemeContextValue, ThemeProviderProps } from "./theme-provider";
export { createTheme, defaultDarkTheme, defaultLightTheme } from "./themes";
export type {
  PartialTheme,
  SpaceToken,
  Theme,
  ThemeColors,
  ThemeRadius,
  ThemeSpace,
  ThemeTypography,
  ThemeTypographyStyle,
} from "./tokens";
