import React from "@rbxts/react";
import { getByClass } from "@studless/harness";
import { Row, ScrollArea, useTheme } from "@studless/ui";
import { Corner, Label, Panel, story } from "./kit";

const LOOT: Array<[name: string, count: number]> = [
  ["Iron sword", 1],
  ["Oak shield", 1],
  ["Frost potion", 6],
  ["Dragon scale", 3],
  ["Silver arrow", 48],
  ["Moon berry", 12],
  ["Rusty key", 2],
  ["Phoenix feather", 1],
  ["Copper ore", 35],
  ["Map of the Keep", 1],
  ["Torch", 9],
  ["Healing herb", 20],
];

function Backpack() {
  const { colors, space } = useTheme().theme;
  return (
    <Panel title="Backpack">
      <frame BackgroundTransparency={1} Size={new UDim2(1, 0, 0, 220)}>
        <ScrollArea.Root>
          <ScrollArea.Viewport Size={new UDim2(1, -16, 1, 0)}>
            <uilistlayout Padding={new UDim(0, space[4])} SortOrder="LayoutOrder" />
            {LOOT.map(([name, count], index) => (
              <Row
                key={name}
                align="center"
                justify="between"
                paddingX={12}
                BackgroundColor3={colors.background}
                LayoutOrder={index}
                Size={new UDim2(1, 0, 0, 36)}
              >
                <Corner />
                <Label Text={name} />
                <Label kind="caption" Text={`×${count}`} />
              </Row>
            ))}
          </ScrollArea.Viewport>
          <ScrollArea.Scrollbar orientation="vertical" BackgroundColor3={colors.background}>
            <Corner radius="full" />
            <ScrollArea.Thumb BackgroundColor3={colors.textSecondary}>
              <Corner radius="full" />
            </ScrollArea.Thumb>
          </ScrollArea.Scrollbar>
        </ScrollArea.Root>
      </frame>
    </Panel>
  );
}

export = story(Backpack, () => {
  getByClass("ScrollingFrame").CanvasPosition = new Vector2(0, 80);
});
