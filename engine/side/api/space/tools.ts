// A tool is equipped by being in a character. A client's own equipping and use reach the server.
import { importModule, thisSide } from "../../../host";
import { fail } from "../../../kernel/errors";
import { pack } from "../../../kernel/varargs";
import { characterOf, childOfClass, humanoidIn, playerOf } from "../../space/characters/limbs";
import { isDead } from "../../space/characters/states";
import { FORWARD, POSITION, RIGHT, UP } from "../../space/frame-views";
import { markStale } from "../../space/parts/records";
import type { Behaviour } from "../../tree/behaviour";
import { watchChanges } from "../../tree/changes";
import { fireEvent } from "../../tree/events";
import { handleOf, nodeArgument, nodeBehind } from "../../tree/handle";
import { setParent } from "../../tree/hierarchy";
import { childrenOf, isA, type Node } from "../../tree/node";
import { tellServer } from "../../tree/peers";
import { getService } from "../../tree/place";
import { readProperty, writeProperty } from "../../tree/values";
import { withViews } from "../../tree/views";
import { after } from "../../tree/work";
import { follow, worldOf } from "../../space/follow";
import type { Methods } from "../lazy-methods";
import { handlePartOf, letGo, weldToHand } from "./grips";
import { tellMove } from "./tool-moves";

type Self = typeof import("./tools");

const SELF = "side/api/space/tools";

/** By tool: the weld of its handle, or false if it needs none. */
const held = new WeakMap<Node, Node | false>();

export function canBeHeld(tool: Node): boolean {
  return handlePartOf(tool) !== undefined || !readProperty<boolean>(tool, "RequiresHandle");
}

export function backpackOf(player: Node | undefined): Node | undefined {
  return childOfClass(player, "Backpack");
}

function unequipAll(humanoid: Node, except?: Node): void {
  const tools = childrenOf(humanoid.parent!).filter(
    (child) => isA(child, "Tool") && child !== except,
  );
  for (const tool of tools) moveTool(tool, backpackOf(playerOf(humanoid)));
}

function toolMoved(tool: Node, oldParent?: Node): void {
  const grip = held.get(tool);
  held.delete(tool);
  if (grip) letGo(tool, grip);
  // A client may have first met it in a hand.
  const wasHeld = grip !== undefined || (tool.origin && humanoidIn(oldParent) && canBeHeld(tool));
  if (wasHeld) fireEvent(tool, "Unequipped", pack());
  const humanoid = humanoidIn(tool.parent);
  if (!humanoid) return letPickUp(tool);
  if (!tool.origin) unequipAll(humanoid, tool);
  if (!canBeHeld(tool)) return;
  held.set(tool, weldToHand(tool, humanoid) ?? false);
  const player = playerOf(humanoid);
  const mouse =
    player && importModule<typeof import("./mouse")>("side/api/space/mouse").mouseOf(player);
  fireEvent(tool, "Equipped", pack(mouse));
}

function pickUp(handle: Node, other: Node): void {
  const tool = handle.parent;
  const humanoid = humanoidIn(other.parent);
  if (!tool || !isA(tool, "Tool") || humanoidIn(tool.parent) || !humanoid || isDead(humanoid))
    return;
  const backpack = backpackOf(playerOf(humanoid));
  if (backpack) setParent(tool, childOfClass(humanoid.parent, "Tool") ? backpack : humanoid.parent);
}

function letPickUp(tool: Node): void {
  const handle = thisSide.kind === "server" && handlePartOf(tool);
  if (!handle || handle.onTouch) return;
  handle.onTouch = pickUp;
  if (handle.part) markStale(handle.part);
}

/** A tool that came with the place, or with a copy of its holder, has made no move of its own. */
function noticeLater(tool: Node): void {
  if (!tool.origin) after(0, () => held.has(tool) || !worldOf(tool) || toolMoved(tool));
}

function moveTool(tool: Node, parent: Node | undefined): void {
  const oldParent = tool.parent;
  setParent(tool, parent);
  if (tool.origin?.lastMove && oldParent !== parent) tellMove(tool, oldParent);
}

export function hearDrop(sender: Player): void {
  const character = characterOf(nodeBehind(sender));
  const tool = childOfClass(character, "Tool");
  if (!tool || !readProperty<boolean>(tool, "CanBeDropped")) return;
  setParent(tool, getService("Workspace"));
  const handle = handlePartOf(tool);
  if (handle) writeProperty(handle, "CanCollide", true);
}

export function use(tool: Node, event: "Activated" | "Deactivated"): void {
  if (!readProperty<boolean>(tool, "Enabled") || !humanoidIn(tool.parent) || !canBeHeld(tool))
    return;
  if (tool.origin) tellServer<Self>(SELF, "hearUse", pack(handleOf(tool), event));
  fireEvent(tool, event, pack());
}

export function hearUse(sender: Player, handle: Tool, event: "Activated" | "Deactivated"): void {
  const tool = nodeBehind(handle)!;
  if (tool.parent === characterOf(nodeBehind(sender))) use(tool, event);
}

watchChanges({
  afterMove: (node, oldParent) => {
    if (node.class.name === "Tool") {
      // With no move of the server's on its way, this one is the client's own.
      if (node.origin && !node.origin.lastMove) tellMove(node, oldParent);
      toolMoved(node, oldParent);
    } else if (
      node.name === "Handle" &&
      node.parent?.class.name === "Tool" &&
      !held.has(node.parent)
    ) {
      toolMoved(node.parent);
    }
  },
});

export const methods = {
  EquipTool: (humanoid, value) => {
    const tool = nodeArgument(value, 1);
    if (!isA(tool, "Tool")) fail("EquipTool must be given a Tool");
    if (!humanoid.parent) return;
    unequipAll(humanoid, tool);
    moveTool(tool, humanoid.parent);
  },
  UnequipTools: (humanoid) => playerOf(humanoid) && unequipAll(humanoid),
} satisfies Methods;

export const behaviours: Record<string, Behaviour> = {
  Tool: {
    created: (tool) => {
      if (tool.placeId !== undefined && thisSide.kind === "server") noticeLater(tool);
    },
    properties: withViews("Grip", {
      GripPos: POSITION,
      GripForward: FORWARD,
      GripRight: RIGHT,
      GripUp: UP,
    }),
    methods: {
      Activate: (tool) => use(tool, "Activated"),
      Deactivate: (tool) => use(tool, "Deactivated"),
    },
  },
};

follow("Tool", {
  moved: noticeLater,
  of: ["Grip"],
  changed: (tool) => {
    const grip = held.get(tool);
    if (grip) writeProperty(grip, "C1", readProperty(tool, "Grip"));
  },
});
