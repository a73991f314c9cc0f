import React from "@rbxts/react";
import { Avatar, Row, Stack, useTheme } from "@studless/ui";
import { Corner, Label, Outline, Panel, story } from "./kit";

interface Member {
  name: string;
  initials: string;
  role: string;
  color: Color3;
  online: boolean;
  /** Such as `rbxthumb://type=AvatarHeadShot&id=${userId}&w=48&h=48`. */
  headshot?: string;
}

const ONLINE = Color3.fromHex("22c55e");
const PARTY: Member[] = [
  {
    name: "Ember Knight",
    initials: "EK",
    role: "Level 42 tank",
    color: Color3.fromHex("c2410c"),
    online: true,
  },
  {
    name: "Frost Archer",
    initials: "FA",
    role: "Level 38 ranger",
    color: Color3.fromHex("0369a1"),
    online: true,
  },
  {
    name: "Moss Druid",
    initials: "MD",
    role: "Level 40 healer",
    color: Color3.fromHex("15803d"),
    online: true,
  },
  {
    name: "Night Rogue",
    initials: "NR",
    role: "Away for 2 hours",
    color: Color3.fromHex("6d28d9"),
    online: false,
  },
];

function Portrait({ member }: { member: Member }) {
  const { colors, typography } = useTheme().theme;
  return (
    <frame BackgroundColor3={member.color} Size={UDim2.fromOffset(44, 44)}>
      <Corner radius="full" />
      <Avatar.Root src={member.headshot}>
        <Avatar.Image Size={UDim2.fromScale(1, 1)}>
          <Corner radius="full" />
        </Avatar.Image>
        <Avatar.Fallback
          Font={typography.titleMd.font}
          Size={UDim2.fromScale(1, 1)}
          Text={member.initials}
          TextColor3={new Color3(1, 1, 1)}
          TextSize={typography.bodyMd.textSize}
        />
      </Avatar.Root>
      <frame
        AnchorPoint={Vector2.one}
        BackgroundColor3={member.online ? ONLINE : colors.textSecondary}
        Position={UDim2.fromScale(1, 1)}
        Size={UDim2.fromOffset(11, 11)}
        ZIndex={2}
      >
        <Corner radius="full" />
        <Outline color={colors.surface} thickness={2} />
      </frame>
    </frame>
  );
}

function Party() {
  return (
    <Panel title="Party" width={280}>
      {PARTY.map((member, index) => (
        <Row key={member.name} align="center" gap={12} LayoutOrder={index}>
          <Portrait member={member} />
          <Stack gap={4}>
            <Label kind="heading" Text={member.name} />
            <Label kind="caption" Text={member.role} />
          </Stack>
        </Row>
      ))}
    </Panel>
  );
}

export = story(Party);
