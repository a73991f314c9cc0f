import React, { useState } from "@rbxts/react";
import { Checkbox, type CheckboxProps, Row, Stack, useCheckbox, useTheme } from "@studless/ui";
import { Check, Corner, Label, Outline, Panel, Separator, story } from "./kit";

const CENTRED = { AnchorPoint: new Vector2(0.5, 0.5), Position: UDim2.fromScale(0.5, 0.5) };

function Box() {
  const { colors } = useTheme().theme;
  const { checked, disabled } = useCheckbox();
  const fill = disabled ? colors.textSecondary : colors.accent;
  return (
    <frame
      BackgroundColor3={checked ? fill : colors.surfaceElevated}
      Size={UDim2.fromOffset(20, 20)}
    >
      <Corner radius="sm" />
      <Outline color={checked ? fill : colors.textSecondary} />
      <Checkbox.Indicator asChild>
        {checked === "indeterminate" ? (
          <frame
            {...CENTRED}
            BackgroundColor3={colors.accentContrast}
            BorderSizePixel={0}
            Size={UDim2.fromOffset(10, 2)}
          />
        ) : (
          <Check color={colors.accentContrast} />
        )}
      </Checkbox.Indicator>
    </frame>
  );
}

/** The whole row is the button, so that a finger finds it. */
function Option({ label, root }: { label: string; root: CheckboxProps }) {
  const { colors } = useTheme().theme;
  return (
    <Checkbox.Root {...root} Size={new UDim2(1, 0, 0, 28)}>
      <Row align="center" gap={10} Size={UDim2.fromScale(1, 1)}>
        <Box />
        <Label
          Text={label}
          TextColor3={root.disabled ? colors.textSecondary : colors.textPrimary}
        />
      </Row>
    </Checkbox.Root>
  );
}

const LOOT = ["Coins", "Potions", "Crafting materials"];

function AutoLoot() {
  const [picked, setPicked] = useState(["Coins", "Potions"]);
  const all = picked.size() === LOOT.size() || (picked.isEmpty() ? false : "indeterminate");
  const pick = (kind: string, on: boolean) =>
    setPicked(LOOT.filter((other) => (other === kind ? on : picked.includes(other))));
  return (
    <Panel title="Auto-loot">
      <Option
        label="Pick up everything"
        root={{ checked: all, onCheckedChange: (on) => setPicked(on ? LOOT : []) }}
      />
      <Stack gap={4} paddingLeft={30} autoSize Size={UDim2.fromScale(1, 0)}>
        {LOOT.map((kind) => (
          <Option
            key={kind}
            label={kind}
            root={{
              checked: picked.includes(kind),
              onCheckedChange: (on) => pick(kind, on === true),
            }}
          />
        ))}
      </Stack>
      <Separator />
      <Option label="Quest items (always)" root={{ defaultChecked: true, disabled: true }} />
    </Panel>
  );
}

export = story(AutoLoot);
