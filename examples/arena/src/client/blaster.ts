import { remotes } from "../shared/remotes";

/** A click with the blaster in hand shoots at what the mouse is on. */
export function startBlaster(player: Player) {
  const mouse = player.GetMouse();
  mouse.Button1Down.Connect(() => {
    if (player.Character?.FindFirstChild("Blaster")) remotes.shoot.FireServer(mouse.Hit.Position);
  });
}
