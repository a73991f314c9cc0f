// A client moves its own tools between its Backpack and its character, and the server follows.
import { pack } from "../../../kernel/varargs";
import { characterOf, childOfClass } from "../../space/characters/limbs";
import { handleOf, nodeBehind } from "../../tree/handle";
import { setParent } from "../../tree/hierarchy";
import type { Node } from "../../tree/node";
import { tellClient, tellServer } from "../../tree/peers";
import { localPlayer } from "../../tree/role";

type Self = typeof import("./tool-moves");
const SELF = "side/api/space/tool-moves";

/** By tool: how many of this client's moves the server has yet to answer. */
const unanswered = new WeakMap<Node, number>();

function isCarriedBy(player: Node | undefined, holder: Node | undefined): boolean {
  const holders = [characterOf(player), childOfClass(player, "Backpack")];
  return holder !== undefined && (holder === holders[0] || holder === holders[1]);
}

export function tellMove(tool: Node, oldParent: Node | undefined): void {
  const player = localPlayer();
  if (!tool.origin || !isCarriedBy(player, oldParent) || !isCarriedBy(player, tool.parent)) return;
  unanswered.set(tool, (unanswered.get(tool) ?? 0) + 1);
  // Under lag, the echo of an earlier move would equip it once more.
  tool.isEcho = (parent) => isCarriedBy(player, tool.parent) && isCarriedBy(player, parent);
  tellServer<Self>(SELF, "hearMove", pack(handleOf(tool), handleOf(tool.parent)));
}

export function hearMove(sender: Player, handle: Tool, parent: Instance | undefined): void {
  const [player, tool, holder] = [nodeBehind(sender), nodeBehind(handle)!, nodeBehind(parent)];
  if (isCarriedBy(player, tool.parent) && isCarriedBy(player, holder)) setParent(tool, holder);
  tellClient<Self>(player, SELF, "hearAnswer", pack(handle, handleOf(tool.parent)));
}

export function hearAnswer(handle: Tool | undefined, parent: Instance | undefined): void {
  const tool = nodeBehind(handle);
  const left = tool ? (unanswered.get(tool) ?? 0) - 1 : -1;
  if (!tool || left < 0) return;
  unanswered.set(tool, left);
  if (left > 0) return;
  const isCarried = tool.isEcho!(nodeBehind(parent));
  tool.isEcho = undefined;
  if (isCarried) setParent(tool, nodeBehind(parent));
}
