// The kit's parts bring behaviour, for every device. This file gives them the game's look.
import React from "@rbxts/react";
import { Slider, Switch, Text } from "@studless/ui";
import { fonts, palette } from "../palette";

export const Corner = ({ radius = 99 }) => <uicorner CornerRadius={new UDim(0, radius)} />;
export const Outline = () => <uistroke ApplyStrokeMode="Border" Color={palette.line} />;

export const buttonLook = (background: Color3, text: Color3) => ({
  BackgroundColor3: background,
  BackgroundTransparency: 0,
  Font: fonts.bold,
  Size: UDim2.fromOffset(112, 40),
  TextColor3: text,
  TextSize: 17,
});

interface SettingProps<T> {
  label: string;
  value: T;
  onChange: (value: T) => void;
}

export function Toggle({ label, hint, value, onChange }: SettingProps<boolean> & { hint: string }) {
  return (
    <Switch.Root checked={value} onCheckedChange={onChange} Size={new UDim2(1, 0, 0, 42)}>
      <Text Text={label} />
      <Text
        Text={hint}
        TextColor3={palette.muted}
        TextSize={15}
        Position={UDim2.fromOffset(0, 23)}
      />
      <frame
        AnchorPoint={new Vector2(1, 0.5)}
        Position={UDim2.fromScale(1, 0.5)}
        Size={UDim2.fromOffset(50, 28)}
        BackgroundColor3={value ? palette.gold : palette.line}
      >
        <Corner />
        <uipadding PaddingLeft={new UDim(0, 4)} PaddingRight={new UDim(0, 4)} />
        <Switch.Thumb
          BackgroundColor3={value ? palette.ink : palette.muted}
          Size={UDim2.fromOffset(20, 20)}
        >
          <Corner />
        </Switch.Thumb>
      </frame>
    </Switch.Root>
  );
}

export function Angle(props: SettingProps<number> & { min: number; max: number }) {
  const { label, value, onChange, min, max } = props;
  return (
    <frame BackgroundTransparency={1} Size={new UDim2(1, 0, 0, 48)}>
      <Text Text={label} />
      <Text
        Text={`${value}°`}
        TextColor3={palette.gold}
        AnchorPoint={Vector2.xAxis}
        Position={UDim2.fromScale(1, 0)}
      />
      <Slider.Root value={value} onValueChange={onChange} min={min} max={max} step={5}>
        <Slider.Track
          BackgroundColor3={palette.line}
          Position={UDim2.fromOffset(0, 33)}
          Size={new UDim2(1, 0, 0, 8)}
        >
          <Corner />
          <Slider.Range BackgroundColor3={palette.gold}>
            <Corner />
          </Slider.Range>
          <Slider.Thumb BackgroundColor3={palette.text} Size={UDim2.fromOffset(22, 22)}>
            <Corner />
          </Slider.Thumb>
        </Slider.Track>
      </Slider.Root>
    </frame>
  );
}
