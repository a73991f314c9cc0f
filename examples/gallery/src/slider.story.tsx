import React, { useState } from "@rbxts/react";
import { Row, Slider, useTheme } from "@studless/ui";
import { Corner, Label, Outline, Panel, story } from "./kit";

function Thumb() {
  const { colors } = useTheme().theme;
  return (
    <Slider.Thumb BackgroundColor3={colors.surfaceElevated} Size={UDim2.fromOffset(18, 18)}>
      <Corner radius="full" />
      <Outline color={colors.accent} thickness={2} />
    </Slider.Thumb>
  );
}

function Setting(props: React.PropsWithChildren<{ name: string; shown: string }>) {
  const { colors } = useTheme().theme;
  return (
    <frame BackgroundTransparency={1} Size={new UDim2(1, 0, 0, 50)}>
      <Row align="center" justify="between" Size={new UDim2(1, 0, 0, 20)}>
        <Label Text={props.name} />
        <Label kind="caption" Text={props.shown} />
      </Row>
      <Slider.Track
        BackgroundColor3={colors.border}
        Position={UDim2.fromOffset(0, 34)}
        Size={new UDim2(1, 0, 0, 8)}
      >
        <Corner radius="full" />
        <Slider.Range BackgroundColor3={colors.accent}>
          <Corner radius="full" />
        </Slider.Range>
        {props.children}
      </Slider.Track>
    </frame>
  );
}

function MatchSettings() {
  const [minutes, setMinutes] = useState(20);
  const [gravity, setGravity] = useState(0.8);
  const [levels, setLevels] = useState([25, 70]);
  return (
    <Panel title="Custom match" gap={16}>
      <Slider.Root value={minutes} onValueChange={setMinutes} min={5} max={30} step={5}>
        <Setting name="Round length" shown={`${minutes} min`}>
          <Thumb />
        </Setting>
      </Slider.Root>
      <Slider.Root value={gravity} onValueChange={setGravity} max={2} step={0.1}>
        <Setting name="Gravity" shown={`${gravity}×`}>
          <Thumb />
        </Setting>
      </Slider.Root>
      <Slider.Root value={levels} onValueChange={setLevels} minStepsBetweenThumbs={10}>
        <Setting name="Player levels" shown={levels.join(" to ")}>
          <Thumb />
          <Thumb />
        </Setting>
      </Slider.Root>
    </Panel>
  );
}

export = story(MatchSettings);
