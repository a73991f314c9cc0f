// A ControllerManager would move its root part, and so it fails by name in a started game.
import { follow, worldOf } from "../../space/follow";
import { refuse } from "../../space/refuse";
import type { Behaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";
import { isLive } from "../../tree/role";
import { after } from "../../tree/work";

function check(manager: Node): void {
  if (!isLive) return;
  after(0, () => {
    if (worldOf(manager) && manager.values?.has("RootPart")) refuse("ControllerManager");
  });
}

follow("ControllerManager", { moved: check, of: ["RootPart"], changed: check });

export const behaviours: Record<string, Behaviour> = { ControllerManager: { created: check } };
