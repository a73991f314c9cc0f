// The events that end a press on a GuiButton, whichever device made it.
import { fireEvent, listenedSignal } from "../../tree/events";
import { handleOf, nodeBehind } from "../../tree/handle";
import { isA, type Node } from "../../tree/node";
import { type Args, pack } from "../../../kernel/varargs";
import { tellServer } from "../../tree/peers";
import { isActive } from "./hit-test";

/** As in Roblox, the server's scripts hear the mouse's events on its own objects. */
export function fireOnBothSides(node: Node, event: string, args: Args = pack()): void {
  if (node.origin && listenedSignal(node.origin, event))
    tellServer<typeof import("./buttons")>(
      "side/gui/input/buttons",
      "hearEvent",
      pack(handleOf(node), event, args),
    );
  fireEvent(node, event, args);
}

export function hearEvent(_: Player, handle: GuiObject, event: string, args: Args): void {
  fireEvent(nodeBehind(handle)!, event, args);
}

/** `clickCount` is how many quick clicks came before this one. */
export function activate(button: Node, input: Node, clickCount = 0): void {
  // Asked first: a listener that turns `Active` off does not undo this click.
  const activates = isActive(button);
  fireOnBothSides(button, "MouseButton1Click");
  if (activates) fireEvent(button, "Activated", pack(handleOf(input), clickCount));
}

export function activateSecondary(node: Node, input: Node): void {
  if (!isA(node, "GuiButton") || !isActive(node)) return;
  fireEvent(node, "SecondaryActivated", pack(handleOf(input)));
}
