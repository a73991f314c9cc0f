import React from "@rbxts/react";
import {
  createToggleResponseRecipe,
  Stack,
  Switch,
  type SwitchProps,
  useResponseMotion,
  useSwitch,
  useTheme,
} from "@studless/ui";
import { Corner, Label, Padding, Panel, Separator, story } from "./kit";

const SLIDE = createToggleResponseRecipe();

function Track() {
  const { colors } = useTheme().theme;
  const { checked, disabled } = useSwitch();
  const fade = disabled ? 0.6 : 0;
  const tint = useResponseMotion<Frame>(
    checked,
    {
      active: { BackgroundColor3: colors.accent },
      inactive: { BackgroundColor3: colors.border },
    },
    SLIDE,
  );
  return (
    <frame
      ref={tint}
      AnchorPoint={new Vector2(1, 0.5)}
      BackgroundTransparency={fade}
      Position={UDim2.fromScale(1, 0.5)}
      Size={UDim2.fromOffset(46, 26)}
    >
      <Corner radius="full" />
      <Padding x={3} />
      <Switch.Thumb
        BackgroundColor3={checked ? colors.accentContrast : colors.textSecondary}
        BackgroundTransparency={fade}
        Size={UDim2.fromOffset(20, 20)}
        transition={SLIDE}
      >
        <Corner radius="full" />
      </Switch.Thumb>
    </frame>
  );
}

function Setting({ label, hint, root }: { label: string; hint: string; root?: SwitchProps }) {
  const { colors } = useTheme().theme;
  return (
    <Switch.Root {...(root ?? {})} Size={new UDim2(1, 0, 0, 44)}>
      <Stack gap={4} justify="center" Size={UDim2.fromScale(1, 1)}>
        <Label
          Text={label}
          TextColor3={root?.disabled ? colors.textSecondary : colors.textPrimary}
        />
        <Label kind="caption" Text={hint} />
      </Stack>
      <Track />
    </Switch.Root>
  );
}

function Gameplay() {
  return (
    <Panel title="Gameplay" width={340}>
      <Setting label="Damage numbers" hint="Shown above each hit" root={{ defaultChecked: true }} />
      <Separator />
      <Setting label="Camera shake" hint="On explosions and hard landings" />
      <Separator />
      <Setting label="Player combat" hint="Unlocks at level 20" root={{ disabled: true }} />
    </Panel>
  );
}

export = story(Gameplay);
