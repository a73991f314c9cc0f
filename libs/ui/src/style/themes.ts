import type { PartialTheme, Theme } from "./tokens";

export const defaultLightTheme: Theme = {
  colors: {
    background: Color3.fromHex("eceef6"),
    surface: Color3.fromHex("f9fafd"),
    surfaceElevated: Color3.fromHex("ffffff"),
    border: Color3.fromHex("cdd1e3"),
    textPrimary: Color3.fromHex("191b2e"),
    textSecondary: Color3.fromHex("555a76"),
    accent: Color3.fromHex("5146d9"),
    accentContrast: Color3.fromHex("ffffff"),
    danger: Color3.fromHex("c0233f"),
    dangerContrast: Color3.fromHex("ffffff"),
    overlay: Color3.fromHex("14162b"),
  },
  space: { 0: 0, 2: 2, 4: 4, 6: 6, 8: 8, 10: 10, 12: 12, 14: 14, 16: 16, 20: 20, 24: 24, 32: 32 },
  radius: { none: 0, sm: 4, md: 8, lg: 12, xl: 16, full: 999 },
  typography: {
    labelSm: { font: Enum.Font.BuilderSansMedium, textSize: 14 },
    bodyMd: { font: Enum.Font.BuilderSans, textSize: 16 },
    titleMd: { font: Enum.Font.BuilderSansBold, textSize: 22 },
  },
};

/** A copy of `base` with some tokens replaced. */
export function createTheme(changes: PartialTheme = {}, base: Theme = defaultLightTheme): Theme {
  const { labelSm, bodyMd, titleMd } = base.typography;
  return {
    colors: { ...base.colors, ...changes.colors },
    space: { ...base.space, ...changes.space },
    radius: { ...base.radius, ...changes.radius },
    typography: {
      labelSm: { ...labelSm, ...changes.typography?.labelSm },
      bodyMd: { ...bodyMd, ...changes.typography?.bodyMd },
      titleMd: { ...titleMd, ...changes.typography?.titleMd },
    },
  };
}

// `accent` and `danger` are light here, so that they can be read as text as well as behind it.
export const defaultDarkTheme: Theme = createTheme({
  colors: {
    background: Color3.fromHex("0f1120"),
    surface: Color3.fromHex("1a1d31"),
    surfaceElevated: Color3.fromHex("262a44"),
    border: Color3.fromHex("3d4366"),
    textPrimary: Color3.fromHex("f1f2fb"),
    textSecondary: Color3.fromHex("a9afcf"),
    accent: Color3.fromHex("9d9bff"),
    accentContrast: Color3.fromHex("14123a"),
    danger: Color3.fromHex("ff8595"),
    dangerContrast: Color3.fromHex("3a0a14"),
    overlay: Color3.fromHex("04050c"),
  },
});
