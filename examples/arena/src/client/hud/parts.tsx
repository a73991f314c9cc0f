/** @jsx SOLID.createElement */
/** @jsxFrag SOLID.createFragment */
import SOLID, { Bordered, Padded, Rounded } from "@studless/solid";
import { fonts, palette } from "../palette";

const MARGIN = 20;

interface CardProps {
  Name: string;
  Anchor: Vector2;
  Size: UDim2;
  Children?: SOLID.JSX.Element;
}

/** A panel at an edge or a corner of the screen, which `Anchor` names. */
export function Card(props: CardProps) {
  const { X, Y } = props.Anchor;
  return (
    <instFrame
      Name={props.Name}
      AnchorPoint={props.Anchor}
      Position={new UDim2(X, MARGIN * (1 - 2 * X), Y, MARGIN * (1 - 2 * Y))}
      Size={props.Size}
      BackgroundColor3={palette.panel}
    >
      <Bordered BorderRadius={14} BorderWidth={1} BorderColor={palette.line} />
      <Padded Padding={[12, 16]} />
      {props.Children}
    </instFrame>
  );
}

interface LabelProps {
  Text: string;
  TextSize: number;
  Color?: Color3;
  Align?: "Left" | "Center" | "Right";
  X?: number;
  Y?: number;
}

/** One line of text, which reaches its parent's right edge. */
export function Label(props: LabelProps) {
  const x = props.X ?? 0;
  return (
    <instTextLabel
      Position={UDim2.fromOffset(x, props.Y ?? 0)}
      Size={new UDim2(1, -x, 0, props.TextSize)}
      BackgroundTransparency={1}
      Font={fonts.bold}
      Text={props.Text}
      TextColor3={props.Color ?? palette.text}
      TextSize={props.TextSize}
      TextXAlignment={props.Align ?? "Left"}
    />
  );
}

export function Coin(props: { Size: number; Position?: UDim2 }) {
  return (
    <instFrame
      Position={props.Position ?? new UDim2()}
      Size={UDim2.fromOffset(props.Size, props.Size)}
      BackgroundColor3={palette.gold}
    >
      <Bordered
        BorderRadius={props.Size}
        BorderWidth={props.Size / 14}
        BorderColor={palette.amber}
      />
      <instFrame
        AnchorPoint={new Vector2(0.5, 0.5)}
        Position={UDim2.fromScale(0.5, 0.5)}
        Size={UDim2.fromScale(0.18, 0.52)}
        BackgroundColor3={palette.amber}
      >
        <Rounded Radius={props.Size} />
      </instFrame>
    </instFrame>
  );
}
