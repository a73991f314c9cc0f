import { remotes } from "../shared/remotes";
import type { Arena } from "./state";

const RANGE = 150;
const SECONDS_BETWEEN_SHOTS = 0.5;

/** A client only says where it aims. What the shot hits is for the server to find. */
function struckBy(character: Model, aim: Vector3) {
  const eye = character.GetPivot().Position;
  const params = new RaycastParams();
  params.FilterDescendantsInstances = [character];
  params.RespectCanCollide = true;
  return game.Workspace.Raycast(eye, aim.sub(eye).Unit.mul(RANGE), params);
}

/** Hitting the target pays as a coin does. */
export function startTarget(arena: Arena) {
  const target = game.Workspace.WaitForChild("Target");
  const reloading = new Set<Player>();
  remotes.shoot.OnServerEvent.Connect((player, aim) => {
    const character = player.Character;
    if (!typeIs(aim, "Vector3") || !character?.FindFirstChild("Blaster")) return;
    if (reloading.has(player) || !arena.getState().round.isRunning) return;
    reloading.add(player);
    task.delay(SECONDS_BETWEEN_SHOTS, () => reloading.delete(player));
    const hit = struckBy(character, aim);
    if (hit?.Instance !== target) return;
    arena.dispatch("collect", player.UserId);
    remotes.collected.FireAllClients(hit.Position);
  });
}
