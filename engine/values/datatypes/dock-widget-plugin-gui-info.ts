import { choice, defineSettings, flag, integer } from "./settings";

export const library = table.freeze({
  new: defineSettings(
    { name: "DockWidgetPluginGuiInfo" },
    {
      InitialDockState: choice(Enum.InitialDockState.Right),
      InitialEnabled: flag,
      InitialEnabledShouldOverrideRestore: flag,
      FloatingXSize: integer(0),
      FloatingYSize: integer(0),
      MinWidth: integer(0),
      MinHeight: integer(0),
    },
    [
      "InitialDockState",
      "InitialEnabled",
      "InitialEnabledShouldOverrideRestore",
      "FloatingXSize",
      "FloatingYSize",
      "MinWidth",
      "MinHeight",
    ],
  ),
});
