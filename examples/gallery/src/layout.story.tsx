import React from "@rbxts/react";
import { Grid, Row, Stack, Surface, useTheme } from "@studless/ui";
import { Button, Label, story } from "./kit";

const WARES = [
  { name: "Iron sword", kind: "Weapon", price: 120 },
  { name: "Oak shield", kind: "Armour", price: 90 },
  { name: "Longbow", kind: "Weapon", price: 150 },
  { name: "Elixir", kind: "Potion", price: 25 },
  { name: "Lantern", kind: "Tool", price: 40 },
  { name: "Old map", kind: "Quest", price: 300 },
];
const FULL_WIDTH = UDim2.fromScale(1, 0);

function Shop() {
  const { colors } = useTheme().theme;
  return (
    <Surface Size={UDim2.fromOffset(432, 0)} AutomaticSize="Y">
      <Stack gap={14} padding={16} autoSize Size={FULL_WIDTH}>
        <Row align="center" justify="between" autoSize="y" Size={FULL_WIDTH}>
          <Label kind="title" Text="Market" />
          <Label kind="caption" Text="You have 480 gold" />
        </Row>
        <Surface tone="sunken" Size={FULL_WIDTH} AutomaticSize="Y">
          <Grid minColumnWidth={110} cellHeight={82} gap={10} padding={10}>
            {WARES.map(({ name, kind, price }, index) => (
              <Surface key={name} tone="elevated" LayoutOrder={index}>
                <Stack gap={4} paddingX={12} justify="center" Size={UDim2.fromScale(1, 1)}>
                  <Label kind="caption" Text={kind} />
                  <Label kind="heading" Text={name} />
                  <Label kind="caption" Text={`${price} gold`} TextColor3={colors.accent} />
                </Stack>
              </Surface>
            ))}
          </Grid>
        </Surface>
        <Row gap={8} justify="end" autoSize="y" Size={FULL_WIDTH}>
          <Button Text="Sell" />
          <Button intent="primary" Text="Buy" />
        </Row>
      </Stack>
    </Surface>
  );
}

export = story(Shop);
