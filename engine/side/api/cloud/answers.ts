// The forms in which services answer.
import { apply, type Args, dropFirst, prepend, variadicAfter } from "../../../kernel/varargs";
import { createNode } from "../../tree/class";
import { fireEvent } from "../../tree/events";
import { handleOf, nodeBehind } from "../../tree/handle";
import type { Node } from "../../tree/node";
import { tellClient } from "../../tree/peers";
import { getService } from "../../tree/place";
import { isLive } from "../../tree/role";
import { storeProperty } from "../../tree/values";

export function describedBy(className: string, properties: object, state?: unknown): Instance {
  const node = createNode(className);
  for (const [name, value] of pairs(properties)) storeProperty(node, name as string, value);
  node.state = state;
  return handleOf(node);
}

/** An instance, or the name of a service: many of those are not replicated. */
type Source = Instance | string;

/** Takes a source, the name of its event, and the event's arguments. */
export const hear = variadicAfter((source: Source | undefined, args) => {
  const node = typeIs(source, "string") ? getService(source) : nodeBehind(source);
  if (node) fireEvent(node, args[0] as string, dropFirst(args));
});

/** Fires an event on this server, and on one player's client or on all. */
export function fireOnBothSides(source: Source, event: string, args: Args, player?: Node): void {
  const message = prepend(source, prepend(event, args));
  // The spec's own world is both sides, and must hear it once.
  if (isLive) tellClient<{ hear: Callback }>(player, "side/api/cloud/answers", "hear", message);
  apply(hear, message);
}
