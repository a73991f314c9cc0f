import React, { useState } from "@rbxts/react";
import { Row, Textarea, useTheme } from "@studless/ui";
import { Button, Corner, Label, Outline, Padding, Panel, story } from "./kit";

const LIMIT = 160;

function GuildNotice() {
  const { colors, typography, space } = useTheme().theme;
  const [notice, setNotice] = useState(
    "Raid on the Sunken Keep starts at eight. Bring frost potions!\nNew members meet at the north gate.",
  );
  const change = (text: string) => {
    if (text.size() <= LIMIT) setNotice(text);
  };
  return (
    <Panel title="Guild notice" width={360}>
      <Textarea.Root value={notice} onValueChange={change} minRows={4} maxRows={6}>
        <Textarea.Label asChild>
          <Label kind="caption" Text="Members see this when they join the game." />
        </Textarea.Label>
        <Textarea.Input
          lineHeight={22}
          BackgroundColor3={colors.surfaceElevated}
          Font={typography.bodyMd.font}
          Size={UDim2.fromScale(1, 0)}
          TextColor3={colors.textPrimary}
          TextSize={typography.bodyMd.textSize}
        >
          <Corner />
          <Outline />
          <Padding x={space[12]} y={space[12]} />
        </Textarea.Input>
        <Row align="center" justify="between" Size={new UDim2(1, 0, 0, 36)}>
          <Textarea.Description asChild>
            <Label kind="caption" Text={`${notice.size()} / ${LIMIT}`} />
          </Textarea.Description>
          <Button intent="primary" Text="Post" />
        </Row>
      </Textarea.Root>
    </Panel>
  );
}

export = story(GuildNotice);
