/** @jsx SOLID.createElement */
/** @jsxFrag SOLID.createFragment */
import SOLID, { Flexible, Index, Rounded } from "@studless/solid";
import { Format } from "../../shared/packages";
import type { Profile } from "../../shared/profile";
import { bootsPrice, BREAK_SECONDS, ROUND_SECONDS, walkSpeed } from "../../shared/rules";
import type { Round, Score, Storage } from "../../shared/view";
import { fonts, palette } from "../palette";
import { Card, Coin, Label } from "./parts";

const STORAGE = {
  loading: { text: "Loading…", color: palette.muted },
  saved: { text: "Saved", color: palette.green },
  unsaved: { text: "Saving soon", color: palette.muted },
  retrying: { text: "Retrying save…", color: palette.red },
};

export function Wallet(props: { Coins: number; Storage: Storage }) {
  const status = () => STORAGE[props.Storage];
  return (
    <Card Name="Wallet" Anchor={Vector2.zero} Size={UDim2.fromOffset(200, 72)}>
      <Coin Size={40} Position={UDim2.fromOffset(2, 4)} />
      <Label Text={Format.thousands(props.Coins)} TextSize={30} X={58} />
      <Label Text={status().text} TextSize={15} Color={status().color} X={58} Y={32} />
    </Card>
  );
}

export function Timer(props: { Round: Round }) {
  const length = () => (props.Round.isRunning ? ROUND_SECONDS : BREAK_SECONDS);
  const title = () => (props.Round.isRunning ? `Round ${props.Round.index}` : "Next round in");
  return (
    <Card Name="Timer" Anchor={new Vector2(0.5, 0)} Size={UDim2.fromOffset(240, 72)}>
      <Label Text={title()} TextSize={18} Color={palette.muted} Y={8} />
      <Label Text={Format.clock(props.Round.secondsLeft)} TextSize={32} Align="Right" />
      <instFrame
        Position={UDim2.fromOffset(0, 39)}
        Size={new UDim2(1, 0, 0, 7)}
        BackgroundColor3={palette.line}
      >
        <Rounded Radius={4} />
        <instFrame
          Size={UDim2.fromScale(props.Round.secondsLeft / length(), 1)}
          BackgroundColor3={palette.green}
        >
          <Rounded Radius={4} />
        </instFrame>
      </instFrame>
    </Card>
  );
}

const ROW_HEIGHT = 28;
const PLACES = 5;

export function Leaderboard(props: { Scores: Score[] }) {
  const best = () => props.Scores.filter((_, place) => place < PLACES);
  const size = () => UDim2.fromOffset(200, 46 + ROW_HEIGHT * best().size());
  return (
    <Card Name="Leaderboard" Anchor={Vector2.xAxis} Size={size()}>
      <Flexible Direction="vertical" Gap={10} />
      <Label Text="This round" TextSize={18} Color={palette.muted} />
      <Index Each={best()} Order={1}>
        {(entry, place) => {
          const color = place === 0 ? palette.gold : palette.text;
          return (
            <instFrame Size={new UDim2(1, 0, 0, ROW_HEIGHT - 10)} BackgroundTransparency={1}>
              <Label Text={entry().name} TextSize={18} Color={color} />
              <Label Text={tostring(entry().score)} TextSize={18} Color={color} Align="Right" />
            </instFrame>
          );
        }}
      </Index>
    </Card>
  );
}

export function Shop(props: { Profile: Profile; OnBuy: () => void }) {
  const level = () => props.Profile.boots;
  const canBuy = () => props.Profile.coins >= bootsPrice(level());
  return (
    <Card Name="Shop" Anchor={Vector2.yAxis} Size={UDim2.fromOffset(200, 122)}>
      <Label Text={`Boots, level ${level()}`} TextSize={20} Y={2} />
      <Label
        Text={`Speed ${walkSpeed(level())}, next ${walkSpeed(level() + 1)}`}
        TextSize={15}
        Color={palette.muted}
        Y={27}
      />
      <instTextButton
        Position={UDim2.fromOffset(0, 55)}
        Size={new UDim2(1, 0, 0, 40)}
        BackgroundColor3={canBuy() ? palette.green : palette.line}
        Font={fonts.bold}
        Text={`Upgrade for ${Format.thousands(bootsPrice(level()))}`}
        TextColor3={canBuy() ? palette.ink : palette.muted}
        TextSize={17}
        on:Activated={() => props.OnBuy()}
      >
        <Rounded Radius={10} />
      </instTextButton>
    </Card>
  );
}
