import React from "@rbxts/react";
import { createStrictContext, useControllableState } from "../runtime";
import { defaultLightTheme } from "./themes";
import type { Theme } from "./tokens";

export interface ThemeContextValue {
  theme: Theme;
  setTheme: (theme: Theme) => void;
}

export interface ThemeProviderProps {
  theme?: Theme;
  defaultTheme?: Theme;
  onThemeChange?: (theme: Theme) => void;
  children?: React.ReactNode;
}

const [Provider, useStrictTheme] = createStrictContext<ThemeContextValue>(
  "SystemProvider> or <ThemeProvider",
);

export const ThemeContextProvider: React.Provider<ThemeContextValue | undefined> = Provider;
/** `useTheme` for the kit's own components, which give their name for its error. */
export const useThemeContext: (part: string) => ThemeContextValue = useStrictTheme;

export function useThemeState(props: ThemeProviderProps, name: string): ThemeContextValue {
  const [theme, setTheme] = useControllableState({
    value: props.theme,
    defaultValue: props.defaultTheme ?? defaultLightTheme,
    onChange: props.onThemeChange,
    name,
  });
  return React.useMemo(() => ({ theme, setTheme }), [theme]);
}

export function ThemeProvider(props: ThemeProviderProps): React.ReactElement {
  return <Provider value={useThemeState(props, "ThemeProvider")}>{props.children}</Provider>;
}

export function useTheme(): ThemeContextValue {
  return useThemeContext("useTheme");
}

export function useThemeValue<T>(selector: (theme: Theme) => T): T {
  const { theme } = useThemeContext("useThemeValue");
  return React.useMemo(() => selector(theme), [theme, selector]);
}
