// What ContextActionService knows of the tool in the local player's hand.
import { pack } from "../../../kernel/varargs";
import { bindAction, unbindAction } from "../../gui/input/actions";
import { fireMouseEvent } from "../../gui/input/cursor";
import { watchChanges } from "../../tree/changes";
import { fireEvent } from "../../tree/events";
import { handleOf, nodeBehind } from "../../tree/handle";
import { childrenOf, isA, type Node } from "../../tree/node";
import { localPlayer } from "../../tree/role";
import { readProperty } from "../../tree/values";

function localCharacter(): Node | undefined {
  const player = localPlayer();
  return player && nodeBehind(readProperty(player, "Character"));
}

export function heldTool(): Node | undefined {
  const character = localCharacter();
  return character && childrenOf(character).find((child) => isA(child, "Tool"));
}

export function followTools(service: Node): void {
  watchChanges({
    afterMove: (node, oldParent) => {
      const character = isA(node, "Tool") ? localCharacter() : undefined;
      if (!character) return;
      if (oldParent === character) fireEvent(service, "LocalToolUnequipped", pack(handleOf(node)));
      if (node.parent === character) fireEvent(service, "LocalToolEquipped", pack(handleOf(node)));
    },
  });
}

function activate(_: unknown, state: unknown): Enum.ContextActionResult {
  const isDown = state === Enum.UserInputState.Begin;
  if (isDown || state === Enum.UserInputState.End) {
    fireMouseEvent(isDown ? "Button1Down" : "Button1Up");
    const tool = handleOf(heldTool()) as Tool | undefined;
    if (tool && !tool.ManualActivationOnly) {
      if (isDown) tool.Activate();
      else tool.Deactivate();
    }
  }
  return Enum.ContextActionResult.Pass;
}

/** From now on the key acts as a click on the world does. */
export function bindActivation(key: Enum.KeyCode): void {
  const triggers = new Set<EnumItem>([key]);
  bindAction({
    name: tostring(key),
    handler: activate,
    priority: -math.huge,
    triggers,
    inProgress: new Set(),
    info: {},
    isHidden: true,
  });
}

export function unbindActivation(key: Enum.KeyCode): void {
  unbindAction(tostring(key));
}
