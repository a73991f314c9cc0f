import React from "@rbxts/react";
import { findByText, getByText, hover } from "@studless/harness";
import { Row, Tooltip } from "@studless/ui";
import { Button, Label, Popup, story } from "./kit";

const SPELLS = [
  { name: "Blink", cost: "20 mana, 6 s cooldown", effect: "Jump 15 studs ahead, through walls." },
  {
    name: "Fireball",
    cost: "35 mana, 8 s cooldown",
    effect: "Deals 120 damage, and burns for 4 seconds.",
  },
  { name: "Mend", cost: "50 mana, 12 s cooldown", effect: "Heals the nearest ally for 200." },
];

function Spells() {
  return (
    <Tooltip.Provider delayDuration={400}>
      <Row gap={8} paddingTop={100}>
        {SPELLS.map(({ name, cost, effect }, index) => (
          <Tooltip.Root key={name}>
            <Tooltip.Trigger asChild>
              <Button LayoutOrder={index} Size={UDim2.fromOffset(96, 44)} Text={name} />
            </Tooltip.Trigger>
            <Tooltip.Portal>
              <Tooltip.Content asChild placement="top" sideOffset={8}>
                <Popup padding={12} gap={6}>
                  <Label kind="heading" Text={name} />
                  <Label wrap Text={effect} />
                  <Label kind="caption" Text={cost} />
                </Popup>
              </Tooltip.Content>
            </Tooltip.Portal>
          </Tooltip.Root>
        ))}
      </Row>
    </Tooltip.Provider>
  );
}

export = story(Spells, () => {
  hover(getByText("Fireball"));
  findByText(SPELLS[1].effect);
});
