import React from "@rbxts/react";
import { advance } from "@studless/harness";
import {
  createProgressResponseRecipe,
  Progress,
  type ProgressProps,
  Row,
  Stack,
  useTheme,
} from "@studless/ui";
import { Corner, Label, Panel, Separator, story } from "./kit";

const FILL = createProgressResponseRecipe();

function Bar(props: { label: string; detail: string; color?: Color3; root: ProgressProps }) {
  const { colors } = useTheme().theme;
  return (
    <Stack gap={8} autoSize Size={UDim2.fromScale(1, 0)}>
      <Row align="center" justify="between" Size={new UDim2(1, 0, 0, 20)}>
        <Label Text={props.label} />
        <Label kind="caption" Text={props.detail} />
      </Row>
      <Progress.Root {...props.root}>
        <frame BackgroundColor3={colors.border} Size={new UDim2(1, 0, 0, 10)}>
          <Corner radius="full" />
          <Progress.Indicator BackgroundColor3={props.color ?? colors.accent} transition={FILL}>
            <Corner radius="full" />
          </Progress.Indicator>
        </frame>
      </Progress.Root>
    </Stack>
  );
}

const FADING_TAIL = new NumberSequence([
  new NumberSequenceKeypoint(0, 0),
  new NumberSequenceKeypoint(0.35, 0),
  new NumberSequenceKeypoint(0.65, 0.85),
  new NumberSequenceKeypoint(1, 0.85),
]);

function Spinner() {
  const { colors } = useTheme().theme;
  // A layout holds its children upright, so the spinner turns inside a frame of its own.
  return (
    <frame BackgroundTransparency={1} Size={UDim2.fromOffset(20, 20)}>
      <Progress.Spinner
        Position={UDim2.fromOffset(3, 3)}
        Size={UDim2.fromOffset(14, 14)}
        speedDegPerSecond={360}
      >
        <Corner radius="full" />
        <uistroke Color={colors.accent} Thickness={3}>
          <uigradient Transparency={FADING_TAIL} />
        </uistroke>
      </Progress.Spinner>
    </frame>
  );
}

function Status() {
  const { colors } = useTheme().theme;
  return (
    <Panel title="Dragon's Keep" width={340} gap={16}>
      <Bar label="Level 12" detail="1,360 / 2,000 XP" root={{ value: 1360, max: 2000 }} />
      <Bar label="Boss health" detail="24%" color={colors.danger} root={{ value: 24 }} />
      <Bar label="Finding a party" detail="Searching" root={{ indeterminate: true }} />
      <Separator />
      <Row align="center" gap={10}>
        <Spinner />
        <Label kind="caption" Text="Saving your progress" />
      </Row>
    </Panel>
  );
}

export = story(Status, () => advance(0.4));
