import { click, getByText } from "@studless/harness";
import { mountHud } from "../client/hud";
import { mountSettings } from "../client/settings";
import { createView } from "../client/state";
import { NEW_PROFILE } from "../shared/profile";
import { mountBackdrop } from "./backdrop";

const view = createView({
  round: { index: 3, isRunning: true, secondsLeft: 42 },
  scores: [
    { name: "CoinComet", score: 14 },
    { name: "Guest", score: 11 },
    { name: "TurboNoob", score: 8 },
    { name: "Brickette", score: 5 },
  ],
  storage: "saved",
  profile: {
    ...NEW_PROFILE,
    coins: 1250,
    boots: 3,
    settings: { ...NEW_PROFILE.settings, fieldOfView: 85 },
  },
});

function story({ target }: { target: Frame }) {
  const removers = [
    mountBackdrop(target),
    mountHud(target, { view, onBuy: () => print("Buy") }),
    mountSettings(target, { view, onSave: (settings) => print(settings) }),
  ];
  return () => removers.forEach((remove) => remove());
}

function play() {
  click(getByText("Settings"));
  click(getByText("Sparks"));
}

export = { story, play };
