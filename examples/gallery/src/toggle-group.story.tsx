import React, { useState } from "@rbxts/react";
import { Row, ToggleGroup } from "@studless/ui";
import { Button, Label, Panel, story } from "./kit";

function Choices(props: { names: string[]; isOn: (name: string) => boolean }) {
  return (
    <Row gap={8}>
      {props.names.map((name, index) => (
        <ToggleGroup.Item key={name} value={name} LayoutOrder={index} asChild>
          <Button intent={props.isOn(name) ? "primary" : "neutral"} Text={name} />
        </ToggleGroup.Item>
      ))}
    </Row>
  );
}

function Filters() {
  const [order, setOrder] = useState<string | undefined>("Rarity");
  const [kinds, setKinds] = useState(["Swords", "Potions"]);
  return (
    <Panel title="Backpack" width={352}>
      <Label kind="caption" Text="Sort by one" LayoutOrder={1} />
      <ToggleGroup.Root type="single" value={order} onValueChange={setOrder} LayoutOrder={2}>
        <Choices names={["Newest", "Rarity", "Value"]} isOn={(name) => name === order} />
      </ToggleGroup.Root>
      <Label kind="caption" Text="Show any" LayoutOrder={3} />
      <ToggleGroup.Root type="multiple" value={kinds} onValueChange={setKinds} LayoutOrder={4}>
        <Choices
          names={["Swords", "Bows", "Potions", "Ores"]}
          isOn={(name) => kinds.includes(name)}
        />
      </ToggleGroup.Root>
    </Panel>
  );
}

export = story(Filters);
