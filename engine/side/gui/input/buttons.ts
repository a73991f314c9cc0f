// The events that end a press on a GuiButton, whichever device made it.
import { fireEvent } from "../../tree/events";
import { handleOf } from "../../tree/handle";
import { isA, type Node } from "../../tree/node";
import { pack } from "../../../kernel/varargs";
import { isActive } from "./hit-test";

/** `clickCount` is how many quick clicks came before this one. */
export function activate(button: Node, input: Node, clickCount = 0): void {
  // Asked first: a listener that turns `Active` off does not undo this click.
  const activates = isActive(button);
  fireEvent(button, "MouseButton1Click", pack());
  if (activates) fireEvent(button, "Activated", pack(handleOf(input), clickCount));
}

export function activateSecondary(node: Node, input: Node): void {
  if (!isA(node, "GuiButton") || !isActive(node)) return;
  fireEvent(node, "SecondaryActivated", pack(handleOf(input)));
}
