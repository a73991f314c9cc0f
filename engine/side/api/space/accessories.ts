// An accessory that is put in a character is welded to it.
import { thisSide } from "../../../host";
import { humanoidIn, limbNamed, limbsOf } from "../../space/characters/limbs";
import { build } from "../../space/characters/rigs";
import { worldOf } from "../../space/follow";
import { FORWARD, POSITION, RIGHT, UP } from "../../space/frame-views";
import { linksOf } from "../../space/parts/breaking";
import { isSolid, sizeOf } from "../../space/parts/solids";
import type { Behaviour } from "../../tree/behaviour";
import { watchChanges } from "../../tree/changes";
import { handleOf } from "../../tree/handle";
import { destroy } from "../../tree/hierarchy";
import { childNamed, childrenOf, isA, type Node } from "../../tree/node";
import { readProperty, writeProperty } from "../../tree/values";
import { withViews } from "../../tree/views";
import { after } from "../../tree/work";

/** The limb that it goes on, and the weld's C0 and C1. */
function fitOf(accessory: Node, handle: Node, humanoid: Node): [Node, CFrame, CFrame] | undefined {
  const attachments = childrenOf(handle).filter((child) => isA(child, "Attachment"));
  for (const own of attachments) {
    for (const limb of limbsOf(humanoid)) {
      const socket = childNamed(limb, own.name);
      if (socket && isA(socket, "Attachment"))
        return [limb, readProperty(own, "CFrame"), readProperty(socket, "CFrame")];
    }
  }
  const head = attachments.isEmpty() && limbNamed(humanoid, "Head");
  return head
    ? [head, readProperty(accessory, "AttachmentPoint"), new CFrame(0, sizeOf(head).Y / 2, 0)]
    : undefined;
}

function accessoryMoved(accessory: Node): void {
  const handle = childNamed(accessory, "Handle");
  if (!handle || !isSolid(handle) || accessory.isDestroyed) return;
  const old = childNamed(handle, "AccessoryWeld");
  if (old) destroy(old);
  const humanoid = humanoidIn(accessory.parent);
  const fit = humanoid && fitOf(accessory, handle, humanoid);
  if (!fit) return;
  writeProperty(handle, "CanCollide", false);
  writeProperty(handle, "Massless", true);
  build("Weld", "AccessoryWeld", handle, {
    Part0: handleOf(handle),
    Part1: handleOf(fit[0]),
    C0: fit[1],
    C1: fit[2],
  });
}

watchChanges({
  afterMove: (node) => {
    const accessory = node.name === "Handle" && isSolid(node) ? node.parent : node;
    if (accessory && !accessory.origin && isA(accessory, "Accoutrement")) accessoryMoved(accessory);
  },
});

/** A character of the place may wear one that nothing holds yet. */
function created(accessory: Node): void {
  if (accessory.placeId === undefined || thisSide.kind !== "server") return;
  after(0, () => {
    const handle = worldOf(accessory) && childNamed(accessory, "Handle");
    if (handle && linksOf(handle).isEmpty()) accessoryMoved(accessory);
  });
}

export const behaviours: Record<string, Behaviour> = {
  Accoutrement: {
    created,
    properties: withViews("AttachmentPoint", {
      AttachmentPos: POSITION,
      AttachmentForward: FORWARD,
      AttachmentRight: RIGHT,
      AttachmentUp: UP,
    }),
  },
};
