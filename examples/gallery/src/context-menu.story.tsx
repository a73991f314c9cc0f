import React from "@rbxts/react";
import { findByText, getByText, hover, rightClick } from "@studless/harness";
import { ContextMenu, Row } from "@studless/ui";
import { Button, Chevron, MenuRow, Panel, Popup, Separator, story } from "./kit";

const LOOT = ["Sword", "Shield", "Potion", "Torch"];
const PARTY = ["Healer", "Scout"];

function Slot({ item }: { item: string }) {
  return (
    <ContextMenu.Root>
      <ContextMenu.Trigger asChild>
        <Button Text={item} Size={UDim2.fromOffset(72, 72)} />
      </ContextMenu.Trigger>
      <ContextMenu.Portal>
        <ContextMenu.Content asChild>
          <Popup width={150}>
            <ContextMenu.Item asChild>
              <MenuRow Text="Equip" />
            </ContextMenu.Item>
            <ContextMenu.Sub>
              <ContextMenu.SubTrigger asChild>
                <MenuRow Text="Give to">
                  <Chevron side="right" direction="right" />
                </MenuRow>
              </ContextMenu.SubTrigger>
              <ContextMenu.SubContent asChild sideOffset={10} alignOffset={-6}>
                <Popup width={120}>
                  {PARTY.map((member) => (
                    <ContextMenu.Item asChild key={member}>
                      <MenuRow Text={member} />
                    </ContextMenu.Item>
                  ))}
                </Popup>
              </ContextMenu.SubContent>
            </ContextMenu.Sub>
            <ContextMenu.Item asChild disabled>
              <MenuRow Text="Repair" />
            </ContextMenu.Item>
            <ContextMenu.Separator asChild>
              <Separator />
            </ContextMenu.Separator>
            <ContextMenu.Item asChild>
              <MenuRow danger Text="Drop" />
            </ContextMenu.Item>
          </Popup>
        </ContextMenu.Content>
      </ContextMenu.Portal>
    </ContextMenu.Root>
  );
}

function Backpack() {
  return (
    <Panel title="Backpack" width={358}>
      <Row gap={10}>
        {LOOT.map((item) => (
          <Slot key={item} item={item} />
        ))}
      </Row>
    </Panel>
  );
}

export = story(
  Backpack,
  () => {
    rightClick(getByText("Sword"), { at: UDim2.fromScale(0.7, 0.8) });
    hover(getByText("Give to"));
    hover(findByText("Healer"));
  },
  "top",
);
