import { cursor } from "../../gui/input/cursor";
import type { Behaviour } from "../../tree/behaviour";
import { createNode } from "../../tree/class";
import { handleOf } from "../../tree/handle";
import type { Node } from "../../tree/node";
import { topInset, viewportSize } from "../../gui/layout/viewport";
import { localPlayer, plays } from "../../tree/role";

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
