import React from "@rbxts/react";
import { createStrictContext, useControllableState } from "../runtime";
import type { Theme, ThemeContextValue, ThemeProviderProps } from "../style";
import { ThemeContextProvider, useThemeState } from "../style/theme-provider";
import { applyDensity, type DensityToken } from "./density";

export interface DensityProviderProps {
  density?: DensityToken;
  defaultDensity?: DensityToken;
  onDensityChange?: (density: DensityToken) => void;
  children?: React.ReactNode;
}

export interface SystemProviderProps extends ThemeProviderProps, DensityProviderProps {}

export interface DensityContextValue {
  density: DensityToken;
  setDensity: (density: DensityToken) => void;
}

export interface SystemThemeContextValue extends DensityContextValue {
  /** `baseTheme` at the current density. */
  theme: Theme;
  baseTheme: Theme;
  setBaseTheme: (theme: Theme) => void;
}

const [Provider, useSystem] = createStrictContext<SystemThemeContextValue>("SystemProvider");

function useScaledTheme(name: string, base: ThemeContextValue, props: DensityProviderProps) {
  const { theme: baseTheme, setTheme } = base;
  const [density, setDensity] = useControllableState<DensityToken>({
    value: props.density,
    defaultValue: props.defaultDensity ?? "comfortable",
    onChange: props.onDensityChange,
    name,
  });
  const scaled = React.useMemo(
    () => ({ theme: applyDensity(baseTheme, density), setTheme }),
    [baseTheme, density, setTheme],
  );
  const system = React.useMemo(
    () => ({ theme: scaled.theme, baseTheme, density, setBaseTheme: setTheme, setDensity }),
    [scaled],
  );
  return (
    <Provider value={system}>
      <ThemeContextProvider value={scaled}>{props.children}</ThemeContextProvider>
    </Provider>
  );
}

export function SystemProvider(props: SystemProviderProps): React.ReactElement {
  return useScaledTheme("SystemProvider", useThemeState(props, "SystemProvider"), props);
}

/** Gives part of the tree another density. It scales the base theme, so densities never multiply. */
export function DensityProvider(props: DensityProviderProps): React.ReactElement {
  const { baseTheme, setBaseTheme } = useSystem("DensityProvider");
  return useScaledTheme("DensityProvider", { theme: baseTheme, setTheme: setBaseTheme }, props);
}

export function useSystemTheme(): SystemThemeContextValue {
  return useSystem("useSystemTheme");
}

export function useDensity(): DensityContextValue {
  return useSystem("useDensity");
}
