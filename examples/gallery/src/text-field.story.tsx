import React, { useState } from "@rbxts/react";
import { Stack, TextField } from "@studless/ui";
import { Input, Label, Panel, story } from "./kit";

function Field({ children }: React.PropsWithChildren) {
  return (
    <Stack gap={6} autoSize Size={UDim2.fromScale(1, 0)}>
      {children}
    </Stack>
  );
}

function FoundGuild() {
  const [tag, setTag] = useState("NW");
  const invalid = tag.size() < 3;
  // An edit that is not stored is taken back out of the box.
  const changeTag = (text: string) => {
    if (text.size() <= 4) setTag(text.upper());
  };
  return (
    <Panel title="Found a guild" gap={16}>
      <TextField.Root defaultValue="Night Wardens">
        <Field>
          <TextField.Label asChild>
            <Label kind="heading" Text="Name" />
          </TextField.Label>
          <TextField.Input asChild>
            <Input PlaceholderText="Your guild's name" Size={new UDim2(1, 0, 0, 38)} />
          </TextField.Input>
          <TextField.Description asChild>
            <Label kind="caption" Text="Shown on the leaderboard." />
          </TextField.Description>
        </Field>
      </TextField.Root>
      <TextField.Root value={tag} onValueChange={changeTag} invalid={invalid}>
        <Field>
          <TextField.Label asChild>
            <Label kind="heading" Text="Tag" />
          </TextField.Label>
          <TextField.Input asChild>
            <Input invalid={invalid} Size={new UDim2(1, 0, 0, 38)} />
          </TextField.Input>
          <TextField.Message asChild>
            <Label
              kind={invalid ? "error" : "caption"}
              Text={invalid ? "A tag has 3 or 4 letters." : "That tag is free."}
            />
          </TextField.Message>
        </Field>
      </TextField.Root>
    </Panel>
  );
}

export = story(FoundGuild);
