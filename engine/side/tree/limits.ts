// The ranges that Roblox holds number properties within.
import { toFloat32 } from "../../values/float32";
import { type Class, inherited } from "./class";

type Limit = (value: number) => number;

function within(least: number, most = math.huge): Limit {
  return (value) => (value >= least ? math.min(value, toFloat32(most)) : toFloat32(least));
}

const fraction = within(0, 1);

/** It is read as a 32-bit integer first, so what overflows is the least. */
const textSize: Limit = (size) =>
  size >= 1 && size < 2 ** 31 ? math.min(math.floor(size), 100) : 1;

const LIMITS: Record<string, Limit | undefined> = {
  "Beam.LightInfluence": fraction,
  "ControllerPartSensor.LadderSearchHeight": within(0),
  "ControllerPartSensor.LadderSearchOffset": within(0),
  "Dialog.TriggerDistance": within(0, 400),
  "Fire.Heat": within(-25, 25),
  "Fire.Size": within(2, 30),
  "GuiObject.BorderSizePixel": within(0, 100),
  "Humanoid.MaxSlopeAngle": within(0, 89),
  "InputActionLabel.TextSize": within(1, 200),
  "ProximityPromptService.MaxIndicatorsVisible": within(0, 64),
  "Smoke.Opacity": fraction,
  "Smoke.RiseVelocity": within(-25, 25),
  "Smoke.Size": within(0.1, 100),
  "TextBox.TextSize": textSize,
  "TextButton.TextSize": textSize,
  "TextGenerator.Temperature": within(0.4, 1),
  "TextGenerator.TopP": within(0.5, 1),
  "TextLabel.TextSize": textSize,
  "Trail.LightInfluence": fraction,
  "UIDragDetector.SelectionModeRotateSpeed": within(0),
  "UIPageLayout.TweenTime": within(0.01),
  "UIScale.Scale": within(1e-7, 1000),
  "Workspace.FallenPartsDestroyHeight": within(-50_000, 50_000),
};

export function limitOf(start: Class, property: string): Limit | undefined {
  return inherited(start, (owner) => LIMITS[`${owner.name}.${property}`]);
}
