import React from "@rbxts/react";
import { click, getByText } from "@studless/harness";
import { Popover, Row } from "@studless/ui";
import { Button, Label, Popup, Separator, story } from "./kit";

const MEMBERS = [
  { name: "Ember", role: "Level 32 mage" },
  { name: "Thistle", role: "Level 29 ranger" },
  { name: "Boulder", role: "Level 35 knight" },
];

function Party() {
  return (
    <Popover.Root>
      <Popover.Trigger asChild>
        <Button Text="Party (3 of 4)" />
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content asChild sideOffset={8}>
          <Popup width={260} padding={16} gap={10}>
            <Label kind="heading" LayoutOrder={0} Text="Sunken Keep raid" />
            <Separator LayoutOrder={1} />
            {MEMBERS.map(({ name, role }, index) => (
              <Row
                key={name}
                align="center"
                justify="between"
                LayoutOrder={2 + index}
                Size={new UDim2(1, 0, 0, 24)}
              >
                <Label Text={name} />
                <Label kind="caption" Text={role} />
              </Row>
            ))}
            <Popover.Close asChild>
              <Button
                intent="primary"
                LayoutOrder={9}
                Size={new UDim2(1, 0, 0, 36)}
                Text="Ready up"
              />
            </Popover.Close>
          </Popup>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

export = story(Party, () => click(getByText("Party (3 of 4)")), "top");
