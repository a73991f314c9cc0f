import { receive } from "@studless/depot";
import { remotes } from "../shared/remotes";
import { EMPTY_VIEW } from "../shared/view";
import { startBlaster } from "./blaster";
import { mountHud } from "./hud";
import { startMovement } from "./movement";
import { mountSettings } from "./settings";
import { burst } from "./sparks";
import { createView, profileOf, watch } from "./state";

const player = game.GetService("Players").LocalPlayer;
const view = createView(EMPTY_VIEW);
receive(view, remotes.state);

const screen = new Instance("ScreenGui");
screen.Name = "Arena";
screen.ResetOnSpawn = false;
screen.ZIndexBehavior = Enum.ZIndexBehavior.Sibling;
screen.Parent = player.WaitForChild("PlayerGui");

mountHud(screen, { view, onBuy: () => remotes.buyBoots.FireServer() });
mountSettings(screen, {
  view,
  whileOpen: startMovement(player, view).freeze,
  onSave: (settings) => remotes.configure.FireServer(settings),
});

startBlaster(player);

remotes.collected.OnClientEvent.Connect((position: Vector3) => {
  if (profileOf(view.getState()).settings.sparks) burst(position);
});

watch(
  view,
  (now) => profileOf(now).settings.fieldOfView,
  (degrees) => {
    const camera = game.Workspace.CurrentCamera;
    if (camera) camera.FieldOfView = degrees;
  },
);
