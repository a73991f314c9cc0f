import React, { useEffect, useState } from "@rbxts/react";
import { createRoot } from "@rbxts/react-roblox";
import { useDepot } from "@studless/depot";
import {
  createTheme,
  defaultDarkTheme,
  Dialog,
  PortalProvider,
  SystemProvider,
} from "@studless/ui";
import type { Settings } from "../../shared/profile";
import { fonts, palette } from "../palette";
import type { ViewDepot } from "../state";
import { buttonLook, Corner, Outline } from "./controls";
import { Form } from "./form";

const theme = createTheme(
  {
    colors: { textPrimary: palette.text },
    typography: { bodyMd: { font: fonts.body, textSize: 19 } },
  },
  defaultDarkTheme,
);

interface SettingsProps {
  view: ViewDepot;
  onSave: (settings: Settings) => void;
  /** Called as the dialog opens. What it returns is called as it closes. */
  whileOpen?: () => () => void;
}

function SettingsDialog({ view, onSave, whileOpen }: SettingsProps) {
  const [isOpen, setOpen] = useState(false);
  const saved = useDepot(view, (now) => now.profile?.settings);
  useEffect(() => (isOpen ? whileOpen?.() : undefined), [isOpen, whileOpen]);
  if (!saved) return <></>;
  return (
    <Dialog.Root open={isOpen} onOpenChange={setOpen}>
      <Dialog.Trigger
        {...buttonLook(palette.panel, palette.text)}
        AnchorPoint={Vector2.one}
        Position={new UDim2(1, -20, 1, -20)}
        Text="Settings"
      >
        <Corner radius={12} />
        <Outline />
      </Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Content>
          <Dialog.Overlay BackgroundColor3={palette.ink} BackgroundTransparency={0.85} />
          <Form saved={saved} onSave={onSave} />
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

/** Returns a function that removes the button and its dialog. */
export function mountSettings(parent: Instance, props: SettingsProps) {
  // React clears the instance that it renders into, so it gets one apart from the HUD.
  const folder = new Instance("Folder");
  folder.Name = "Settings";
  folder.Parent = parent;
  const root = createRoot(folder);
  root.render(
    <SystemProvider theme={theme}>
      <PortalProvider container={parent.FindFirstAncestorWhichIsA("BasePlayerGui") ?? parent}>
        <SettingsDialog {...props} />
      </PortalProvider>
    </SystemProvider>,
  );
  return () => {
    root.unmount();
    folder.Destroy();
  };
}
