export interface ThemeColors {
  /** Behind everything, and inside sunken surfaces. */
  background: Color3;
  surface: Color3;
  surfaceElevated: Color3;
  border: Color3;
  textPrimary: Color3;
  textSecondary: Color3;
  accent: Color3;
  /** Text on `accent`. */
  accentContrast: Color3;
  danger: Color3;
  /** Text on `danger`. */
  dangerContrast: Color3;
  /** Dims the screen behind a dialog. It carries no text. */
  overlay: Color3;
}

export type SpaceToken = 0 | 2 | 4 | 6 | 8 | 10 | 12 | 14 | 16 | 20 | 24 | 32;
export type ThemeSpace = Record<SpaceToken, number>;
export type ThemeRadius = Record<"none" | "sm" | "md" | "lg" | "xl" | "full", number>;

export interface ThemeTypographyStyle {
  font: Enum.Font;
  textSize: number;
}

export type ThemeTypography = Record<"labelSm" | "bodyMd" | "titleMd", ThemeTypographyStyle>;

export interface Theme {
  colors: ThemeColors;
  space: ThemeSpace;
  radius: ThemeRadius;
  typography: ThemeTypography;
}

export interface PartialTheme {
  colors?: Partial<ThemeColors>;
  space?: Partial<ThemeSpace>;
  radius?: Partial<ThemeRadius>;
  typography?: Partial<Record<keyof ThemeTypography, Partial<ThemeTypographyStyle>>>;
}
