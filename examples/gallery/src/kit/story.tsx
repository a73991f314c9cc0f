import React from "@rbxts/react";
import ReactRoblox from "@rbxts/react-roblox";
import {
  defaultDarkTheme,
  defaultLightTheme,
  PortalProvider,
  Stack,
  SystemProvider,
} from "@studless/ui";

interface StoryProps {
  controls: { theme: string };
  target: GuiObject;
}

/** A story that shows `Component` on a themed backdrop. "top" leaves room below for a list. */
export function story(Component: React.FC, play?: () => void, place: "center" | "top" = "center") {
  function Framed({ controls, target }: StoryProps) {
    const theme = controls.theme === "dark" ? defaultDarkTheme : defaultLightTheme;
    return (
      <SystemProvider theme={theme}>
        <PortalProvider container={target.FindFirstAncestorWhichIsA("BasePlayerGui") ?? target}>
          <Stack
            align="center"
            justify={place === "top" ? "start" : "center"}
            paddingTop={place === "top" ? 28 : 0}
            BackgroundColor3={theme.colors.background}
            Size={UDim2.fromScale(1, 1)}
          >
            <Component />
          </Stack>
        </PortalProvider>
      </SystemProvider>
    );
  }
  return {
    react: React,
    reactRoblox: ReactRoblox,
    controls: { theme: "light" },
    story: Framed,
    play,
  };
}
