// Which of a server's instances its clients may see.
import type { Node } from "../tree/node";

/** Every client, the client of one player, or none. */
export type Audience = true | Node | undefined;

/** A live server has all of these from its start. */
export const REPLICATED_SERVICES = new Set([
  "Workspace",
  "Players",
  "Lighting",
  "MaterialService",
  "ReplicatedFirst",
  "ReplicatedStorage",
  "StarterGui",
  "StarterPack",
  "StarterPlayer",
  "Teams",
  "SoundService",
  "Chat",
  "TextChatService",
  "LocalizationService",
  "JointsService",
]);

/** Each side has its own. */
export const LOCAL_PROPERTIES = new Set(["CurrentCamera", "LocalTransparencyModifier"]);

/** Who may see a child of `parent`, of those that see the parent. */
function audienceIn(parent: Node, { class: { name, facts } }: Node): Audience {
  if (name === "PlayerGui") return parent;
  if (name === "Camera" || name === "PlayerScripts") return undefined;
  return !facts.service || REPLICATED_SERVICES.has(name) ? true : undefined;
}

export function includes(audience: Audience, player: Node): boolean {
  return audience === true || audience === player;
}

export function isShownIn(parent: Node, child: Node, player: Node): boolean {
  return includes(audienceIn(parent, child), player);
}

/** Who hears of changes to a node. ReplicatedFirst is sent once, as a client joins. */
export function audienceOf(start: Node): Audience {
  let audience: Audience = true;
  let node = start;
  for (; node.parent; node = node.parent) {
    const here = audienceIn(node.parent, node);
    if (here === undefined || node.class.name === "ReplicatedFirst") return undefined;
    if (here !== true) audience = here;
  }
  return node.class.name === "DataModel" ? audience : undefined;
}
