import React from "@rbxts/react";
import { getByPlaceholder, press, typeInto } from "@studless/harness";
import { Combobox, useComboboxItemContext } from "@studless/ui";
import { Input, Item, Label, Panel, Popup, story } from "./kit";

const GEAR = [
  { name: "Dragon Shield", price: 900 },
  { name: "Dragonbone Bow", price: 1250 },
  { name: "Healing Potion", price: 25 },
  { name: "Iron Sword", price: 120 },
  { name: "Red Dragon Egg", price: 4000 },
  { name: "Snapdragon Seeds", price: 15 },
];

const Row = React.forwardRef<TextButton, React.InstanceProps<TextButton>>((props, ref) => (
  <Item {...props} ref={ref} highlighted={useComboboxItemContext().highlighted} />
));

function MarketSearch() {
  const [open, setOpen] = React.useState(false);
  return (
    <Panel gap={8}>
      <Label kind="caption" Text="Search the market" />
      <Combobox.Root open={open} onOpenChange={setOpen}>
        <Combobox.Input asChild placeholder="Item name">
          <Input active={open} />
        </Combobox.Input>
        <Combobox.Portal>
          <Combobox.Content asChild sideOffset={8}>
            <Popup Size={UDim2.fromScale(1, 0)}>
              {GEAR.map(({ name, price }, index) => (
                <Combobox.Item asChild key={name} value={name} LayoutOrder={index}>
                  <Row Text={name}>
                    <Label
                      kind="caption"
                      AnchorPoint={new Vector2(1, 0.5)}
                      Position={UDim2.fromScale(1, 0.5)}
                      Text={`${price} gold`}
                    />
                  </Row>
                </Combobox.Item>
              ))}
            </Popup>
          </Combobox.Content>
        </Combobox.Portal>
      </Combobox.Root>
    </Panel>
  );
}

function play() {
  typeInto(getByPlaceholder("Item name"), "drag");
  press("Down");
}

export = story(MarketSearch, play, "top");
