import { cursor } from "../input/cursor";
import type { Behaviour } from "../instances/behaviour";
import { createNode } from "../instances/class";
import { handleOf } from "../instances/handle";
import type { Node } from "../instances/node";
import { topInset, viewportSize } from "../layout/viewport";
import { localPlayer, plays } from "../services/side";

/** Only the local player has one. */
export function mouseOf(player: Node): Instance | undefined {
  if (player !== localPlayer() || !plays("client")) return undefined;
  return handleOf((cursor.playerMouse ??= createNode("PlayerMouse", "Instance")));
}

export const behaviours: Record<string, Behaviour> = {
  Mouse: {
    properties: {
      X: { get: () => math.floor(cursor.position?.X ?? 0) },
      Y: { get: () => math.floor(cursor.position?.Y ?? -topInset()) },
      ViewSizeX: { get: () => viewportSize().X },
      ViewSizeY: { get: () => viewportSize().Y - topInset() },
      Icon: { initial: () => "" },
    },
  },
};
