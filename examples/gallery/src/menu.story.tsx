import React, { useState } from "@rbxts/react";
import { click, getByText, hover } from "@studless/harness";
import { Menu } from "@studless/ui";
import { Button, Chevron, Check, Dot, MenuRow, Popup, Separator, story } from "./kit";

const ORDERS = ["Name", "Rarity", "Newest"];

function BackpackMenu() {
  const [order, setOrder] = useState("Rarity");
  const [showLocked, setShowLocked] = useState(true);

  return (
    <Menu.Root>
      <Menu.Trigger asChild>
        <Button intent="neutral" Text="Backpack" />
      </Menu.Trigger>
      <Menu.Portal>
        <Menu.Content asChild sideOffset={6}>
          <Popup width={180}>
            <Menu.Item asChild>
              <MenuRow inset Text="Equip best" />
            </Menu.Item>
            <Menu.Sub>
              <Menu.SubTrigger asChild>
                <MenuRow inset Text="Sort by">
                  <Chevron side="right" direction="right" />
                </MenuRow>
              </Menu.SubTrigger>
              <Menu.SubContent asChild sideOffset={10} alignOffset={-6}>
                <Popup width={124}>
                  <Menu.RadioGroup
                    value={order}
                    onValueChange={setOrder}
                    Size={UDim2.fromScale(1, 0)}
                    AutomaticSize="Y"
                  >
                    <uilistlayout SortOrder="LayoutOrder" />
                    {ORDERS.map((name, index) => (
                      <Menu.RadioItem asChild key={name} value={name} LayoutOrder={index}>
                        <MenuRow inset Text={name}>
                          <Menu.ItemIndicator asChild>
                            <Dot side="left" />
                          </Menu.ItemIndicator>
                        </MenuRow>
                      </Menu.RadioItem>
                    ))}
                  </Menu.RadioGroup>
                </Popup>
              </Menu.SubContent>
            </Menu.Sub>
            <Menu.CheckboxItem asChild checked={showLocked} onCheckedChange={setShowLocked}>
              <MenuRow inset Text="Show locked">
                <Menu.ItemIndicator asChild>
                  <Check side="left" />
                </Menu.ItemIndicator>
              </MenuRow>
            </Menu.CheckboxItem>
            <Menu.Item asChild disabled>
              <MenuRow inset Text="Send to bank" />
            </Menu.Item>
            <Menu.Separator asChild>
              <Separator />
            </Menu.Separator>
            <Menu.Item asChild>
              <MenuRow inset danger Text="Sell all junk" />
            </Menu.Item>
          </Popup>
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
}

export = story(
  BackpackMenu,
  () => {
    click(getByText("Backpack"));
    click(getByText("Sort by"));
    hover(getByText("Newest"));
  },
  "top",
);
