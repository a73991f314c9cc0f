import React, { useState } from "@rbxts/react";
import { Accordion, Stack } from "@studless/ui";
import { Chevron, Item, Label, Panel, story } from "./kit";

const QUESTS = [
  { title: "The Sunken Bell", goal: "Dive to the chapel and ring the bell before the tide turns." },
  {
    title: "Wolves at the Mill",
    goal: "Drive off 8 wolves before dawn, then ask the miller for your reward of 250 coins.",
  },
  { title: "A Lantern for Moths", goal: "Carry a lit lantern through the marsh after dark." },
  { title: "Dragon's Hoard (level 30)", goal: "Open the vault under the peak.", locked: true },
];

function QuestLog() {
  const [open, setOpen] = useState<string | string[]>("Wolves at the Mill");
  return (
    <Panel title="Quest log" width={360} gap={6}>
      <Accordion.Root collapsible value={open} onValueChange={setOpen}>
        {QUESTS.map(({ title, goal, locked }, index) => (
          <Accordion.Item key={title} value={title} disabled={locked} LayoutOrder={index + 1}>
            <uilistlayout SortOrder="LayoutOrder" />
            <Accordion.Header>
              <Accordion.Trigger asChild>
                <Item Text={title} highlighted={open === title} muted={locked}>
                  <Chevron side="right" direction={open === title ? "up" : "down"} />
                </Item>
              </Accordion.Trigger>
            </Accordion.Header>
            <Accordion.Content LayoutOrder={1}>
              <Stack padding={10} Size={UDim2.fromScale(1, 0)} autoSize>
                <Label kind="caption" wrap Text={goal} />
              </Stack>
            </Accordion.Content>
          </Accordion.Item>
        ))}
      </Accordion.Root>
    </Panel>
  );
}

export = story(QuestLog);
