import React, { useState } from "@rbxts/react";
import { RadioGroup, Row, Stack, useTheme } from "@studless/ui";
import { Corner, Dot, Label, Outline, Panel, story } from "./kit";

const MODES = [
  { name: "Explorer", detail: "Keep your items when you fall" },
  { name: "Survivor", detail: "Hunger, storms and night raids" },
  { name: "Nightmare", detail: "Beat Survivor to unlock", locked: true },
];

function Difficulty() {
  const { colors } = useTheme().theme;
  const [mode, setMode] = useState("Survivor");
  return (
    <Panel title="Difficulty">
      <RadioGroup.Root value={mode} onValueChange={setMode}>
        {MODES.map(({ name, detail, locked }, index) => (
          <RadioGroup.Item
            key={name}
            value={name}
            disabled={locked}
            LayoutOrder={index + 1}
            Size={new UDim2(1, 0, 0, 56)}
          >
            <Corner />
            <Outline color={mode === name ? colors.accent : colors.border} />
            <Row gap={12} paddingX={14} align="center" Size={UDim2.fromScale(1, 1)}>
              <frame Size={UDim2.fromOffset(18, 18)} BackgroundTransparency={1}>
                <Corner radius="full" />
                <Outline
                  color={mode === name ? colors.accent : colors.textSecondary}
                  thickness={2}
                />
                <RadioGroup.Indicator Size={UDim2.fromScale(1, 1)}>
                  <Dot color={colors.accent} />
                </RadioGroup.Indicator>
              </frame>
              <Stack gap={2} LayoutOrder={1}>
                <Label
                  Text={name}
                  TextColor3={locked ? colors.textSecondary : colors.textPrimary}
                />
                <Label kind="caption" Text={detail} LayoutOrder={1} />
              </Stack>
            </Row>
          </RadioGroup.Item>
        ))}
      </RadioGroup.Root>
    </Panel>
  );
}

export = story(Difficulty);
