// A part has a TouchInterest while something listens to its touches.
import type { Signal } from "../../../kernel/signal";
import { childOfClass } from "../../space/characters/limbs";
import { markStale, partOf } from "../../space/parts/records";
import { isWatched } from "../../space/world/describe";
import { createNode } from "../../tree/class";
import { setParent } from "../../tree/hierarchy";
import type { Node } from "../../tree/node";
import { storeProperty } from "../../tree/values";

export function updateInterest(part: Node): void {
  if (part.isDestroyed) return;
  markStale(partOf(part));
  const old = childOfClass(part, "TouchTransmitter");
  if (old && !old.origin && !isWatched(part)) setParent(old, undefined);
  if (old || !isWatched(part)) return;
  const interest = createNode("TouchTransmitter", "TouchInterest");
  storeProperty(interest, "Archivable", false);
  setParent(interest, part);
}

export function watchListeners(part: Node, signal: Signal): void {
  signal.onConnect = signal.onDisconnect = () => updateInterest(part);
}
