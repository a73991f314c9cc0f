/** @jsx SOLID.createElement */
/** @jsxFrag SOLID.createFragment */
// A picture has no 3D world, so the story paints one behind the UI.
import { createRoot } from "@studless/signals";
import SOLID, { Bordered, InstanceContext } from "@studless/solid";
import { Coin } from "../client/hud/parts";
import { palette } from "../client/palette";

const SKY = new ColorSequence([
  new ColorSequenceKeypoint(0, Color3.fromHex("#3d3bc4")),
  new ColorSequenceKeypoint(0.4, Color3.fromHex("#a862e0")),
  new ColorSequenceKeypoint(0.7, Color3.fromHex("#ffa98c")),
  new ColorSequenceKeypoint(1, Color3.fromHex("#ffa98c")),
]);

const HILLS = [
  { x: 0.02, y: 0.53, size: 520, color: "#8657d6" },
  { x: 0.92, y: 0.56, size: 620, color: "#8657d6" },
  { x: 0.28, y: 0.6, size: 700, color: "#6a4bc9" },
  { x: 0.5, y: 0.66, size: 3600, color: "#4a3cae" },
  { x: 0.5, y: 0.8, size: 2400, color: "#3b3296" },
];

const COINS = [
  { x: 0.07, y: 0.38, size: 30 },
  { x: 0.17, y: 0.5, size: 52 },
  { x: 0.24, y: 0.29, size: 20 },
  { x: 0.75, y: 0.48, size: 26 },
  { x: 0.8, y: 0.64, size: 66 },
  { x: 0.92, y: 0.52, size: 36 },
];

export function mountBackdrop(parent: Instance) {
  return createRoot((dispose) => {
    InstanceContext.populate(parent);
    <instFrame Size={UDim2.fromScale(1, 1)} BackgroundColor3={palette.text} ZIndex={0}>
      <instUIGradient Color={SKY} Rotation={90} />
      {HILLS.map(({ x, y, size, color }) => (
        <instFrame
          AnchorPoint={new Vector2(0.5, 0)}
          Position={UDim2.fromScale(x, y)}
          Size={UDim2.fromOffset(size, size)}
          BackgroundColor3={Color3.fromHex(color)}
        >
          <Bordered BorderRadius={size} BorderWidth={2} BorderOpacity={0.12} />
        </instFrame>
      ))}
      {COINS.map(({ x, y, size }) => (
        <Coin Size={size} Position={UDim2.fromScale(x, y)} />
      ))}
    </instFrame>;
    return dispose;
  });
}
