// Events that a player causes on their client, and that fire on the server too.
import { pack } from "../../../kernel/varargs";
import { localHumanoid, rootPartOf } from "../../space/characters/limbs";
import { positionOf } from "../../space/parts/assemblies";
import { fireEvent } from "../../tree/events";
import { handleOf, nodeBehind } from "../../tree/handle";
import { isA, type Node } from "../../tree/node";
import { tellServer } from "../../tree/peers";
import { findService } from "../../tree/place";
import { localPlayer } from "../../tree/role";
import { readProperty } from "../../tree/values";

/** ProximityPromptService repeats a prompt's events. */
export function fireWithService(node: Node, event: string, detail: unknown): void {
  fireEvent(node, event, pack(detail));
  const service = isA(node, "ProximityPrompt") && findService("ProximityPromptService");
  if (service)
    fireEvent(
      service,
      event.sub(1, 7) === "Trigger" ? `Prompt${event}` : event,
      pack(handleOf(node), detail),
    );
}

export function fireAsPlayer(node: Node, event: string): void {
  if (node.origin) {
    tellServer<typeof import("./player-events")>(
      "side/api/space/player-events",
      "hearEvent",
      pack(handleOf(node), event),
    );
  }
  fireWithService(node, event, handleOf(localPlayer()));
}

/** As in Roblox, the server does not ask whether it is enabled: a client may have enabled its own. */
export function hearEvent(sender: Player, handle: Instance | undefined, event: string): void {
  if (handle) fireWithService(nodeBehind(handle)!, event, sender);
}

/** Where the local player's character is, if they have one. */
export function playerPosition(): Vector3 | undefined {
  const humanoid = localHumanoid();
  const root = humanoid && rootPartOf(humanoid);
  return root && positionOf(root);
}

export function whyTooFar(
  node: Node,
  point: Vector3,
  limit = "MaxActivationDistance",
): string | undefined {
  const position = playerPosition();
  if (!position) return "the player has no character";
  const distance = position.sub(point).Magnitude;
  const reach = readProperty<number>(node, limit);
  return distance <= reach
    ? undefined
    : `it is ${"%.1f".format(distance)} studs away, and its ${limit} is ${reach}`;
}
