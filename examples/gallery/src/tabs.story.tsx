import React, { useState } from "@rbxts/react";
import { Row, Stack, Tabs } from "@studless/ui";
import { Button, Label, Panel, Separator, story } from "./kit";

const SHELVES = [
  { name: "Gear", goods: ["Iron pickaxe", "Grappling hook", "Storm cloak"], price: 120 },
  { name: "Pets", goods: ["Ember fox", "Moss turtle", "Frost owl"], price: 250 },
  { name: "Boosts", goods: ["Double coins", "Swift boots", "Lucky charm"], price: 40 },
];

function Good(props: { name: string; price: number; order: number }) {
  return (
    <Row justify="between" align="center" Size={new UDim2(1, 0, 0, 36)} LayoutOrder={props.order}>
      <Label Text={props.name} />
      <Button intent="neutral" Text={`${props.price} coins`} Size={UDim2.fromOffset(104, 36)} />
    </Row>
  );
}

function Shop() {
  const [tab, setTab] = useState("Pets");
  return (
    <Panel title="Shop" width={380}>
      <Tabs.Root value={tab} onValueChange={setTab}>
        <Tabs.List asChild>
          <Row justify="between" align="center" Size={new UDim2(1, 0, 0, 36)} LayoutOrder={1}>
            <Label kind="caption" Text="LB" />
            {SHELVES.map(({ name }, index) => (
              <Tabs.Trigger key={name} value={name} LayoutOrder={index + 1} asChild>
                <Button
                  intent={tab === name ? "primary" : "ghost"}
                  Text={name}
                  Size={UDim2.fromOffset(88, 36)}
                />
              </Tabs.Trigger>
            ))}
            <Label kind="caption" Text="RB" LayoutOrder={SHELVES.size() + 1} />
          </Row>
        </Tabs.List>
        <Separator LayoutOrder={2} />
        {SHELVES.map(({ name, goods, price }) => (
          <Tabs.Content key={name} value={name} LayoutOrder={3} asChild>
            <Stack gap={8} Size={UDim2.fromScale(1, 0)} autoSize>
              {goods.map((good, index) => (
                <Good key={good} name={good} price={price * (index + 1)} order={index} />
              ))}
            </Stack>
          </Tabs.Content>
        ))}
      </Tabs.Root>
    </Panel>
  );
}

export = story(Shop);
