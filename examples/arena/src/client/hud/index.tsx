/** @jsx SOLID.createElement */
/** @jsxFrag SOLID.createFragment */
import { createRoot, createSignal, onCleanup } from "@studless/signals";
import SOLID, { InstanceContext, Show } from "@studless/solid";
import { profileOf, type ViewDepot } from "../state";
import { Leaderboard, Shop, Timer, Wallet } from "./panels";

interface HudOptions {
  view: ViewDepot;
  onBuy: () => void;
}

/** Returns a function that removes the HUD. */
export function mountHud(parent: Instance, { view, onBuy }: HudOptions) {
  return createRoot((dispose) => {
    const state = createSignal(view.getState());
    onCleanup(view.listen((_, now) => state(now)));
    const profile = () => profileOf(state());

    InstanceContext.populate(parent);
    <instFrame Name="Hud" Size={UDim2.fromScale(1, 1)} BackgroundTransparency={1}>
      <Wallet Coins={profile().coins} Storage={state().storage} />
      <Timer Round={state().round} />
      <Shop Profile={profile()} OnBuy={onBuy} />
      <Show When={profile().settings.leaderboard}>
        <Leaderboard Scores={state().scores} />
      </Show>
    </instFrame>;
    return dispose;
  });
}
