// A client simulates its player's character and what it has been given, and tells the server where
// those are. What the server's scripts do to them goes the other way.
import { thisSide } from "../../../host";
import { pack } from "../../../kernel/varargs";
import { handleOf, nodeBehind } from "../../tree/handle";
import type { Node } from "../../tree/node";
import { tellClient, tellServer } from "../../tree/peers";
import { localPlayer } from "../../tree/role";
import { ownValues, readProperty, storeProperty } from "../../tree/values";
import { playerOf } from "../characters/limbs";
import { follow } from "../follow";
import { assemblyOf, OWNER, settleObservers } from "../parts/assemblies";
import { rootPose, spinOf, storeMotion, velocityOf } from "../parts/frames";
import { carryTo, scriptedMoves, setSpeed } from "../parts/moves";
import { type Assembly, markMoved, otherEnd, unsettle } from "../parts/records";
import { isTie } from "../parts/links";
import { looseAssemblies } from "../world/scene";
import { watchChanges } from "../../tree/changes";
import { toCFrame } from "../poses";

type Self = typeof import("./ownership");

const SELF = "side/space/simulation/ownership";

/** A hidden property of a part: the Player that a script has made its owner, or false for the server. */
export const CHOSEN_OWNER = "ChosenOwner";

/** How often the server has moved something of each player's. Older reports would undo that. */
const placements = new WeakMap<Node, number>();
let placementsHeard = 0;

export function storeSpeeds(assembly: Assembly, linear: Vector3, angular: Vector3): void {
  const { node } = assembly.root;
  if (linear !== velocityOf(assembly)) storeMotion(node, "Velocity", linear, true);
  if (angular !== spinOf(assembly)) storeMotion(node, "RotVelocity", angular, true);
}

export function reportMotion(assembly: Assembly): void {
  const { node } = assembly.root;
  const frame = readProperty(node, "CFrame");
  const hasSlid = assembly.wasTeleported !== true;
  assembly.wasTeleported = undefined;
  const args = pack(
    handleOf(node),
    frame,
    velocityOf(assembly),
    spinOf(assembly),
    hasSlid,
    placementsHeard,
  );
  tellServer<Self>(SELF, "hearMotion", args);
}

declare module "../parts/records" {
  interface Assembly {
    /** A script of this client has placed it since the last report. */
    wasTeleported?: boolean;
  }
}

export function hearMotion(
  sender: Player,
  root: BasePart | undefined,
  frame: CFrame,
  linear: Vector3,
  angular: Vector3,
  hasSlid: boolean,
  heard: number,
): void {
  const player = nodeBehind(sender)!;
  const node = nodeBehind(root);
  const assembly = node && assemblyOf(node);
  if (!assembly || assembly.owner !== player || assembly.root.node !== node) return;
  if (heard !== (placements.get(player) ?? 0)) return;
  storeMotion(node, "CFrame", frame, true);
  storeSpeeds(assembly, linear, angular);
  markMoved(assembly, hasSlid);
}

export function hearMove(
  root: BasePart | undefined,
  name: string,
  value: unknown,
  count: number,
): void {
  placementsHeard = count;
  const node = nodeBehind(root);
  if (node && name === "CFrame") carryTo(node, value as CFrame);
  else if (node) setSpeed(node, name, value as Vector3);
}

scriptedMoves.observer = (assembly, name) => {
  const { owner, root } = assembly;
  if (thisSide.kind === "client") {
    if (name === "CFrame") assembly.wasTeleported = true;
    return;
  }
  const count = (placements.get(owner!) ?? 0) + (name === "CFrame" ? 1 : 0);
  placements.set(owner!, count);
  const args = pack(handleOf(root.node), name, readProperty(root.node, name), count);
  tellClient<Self>(owner, SELF, "hearMove", args);
};

// A client was ahead of the server with what it no longer simulates, and goes back.
settleObservers.push(({ node, assembly, offset }, old) => {
  if (!old?.isOwnedHere || !assembly || offset || assembly.owner === localPlayer()) return;
  const servers = node.origin?.part?.assembly;
  if (servers && servers.root.node === node.origin && servers.owner !== localPlayer()!.origin) {
    storeMotion(node, "CFrame", toCFrame(rootPose(servers)), true);
  }
});

/** On a client, which from now on simulates the part. */
export function hearOwned(root: BasePart | undefined): void {
  if (root) assemblyOf(nodeBehind(root)!);
}

/** The assemblies that constraints tie to this one, itself first. Anchored ones end the search. */
export function mechanismOf(start: Assembly): Assembly[] {
  const found = [start];
  const seen = new Set(found);
  for (const { parts } of found) {
    for (const part of parts) {
      for (const link of part.links) {
        const other = isTie(link) ? otherEnd(link, part)?.assembly : undefined;
        if (!other || seen.has(other)) continue;
        seen.add(other);
        if (!other.isAnchored) found.push(other);
      }
    }
  }
  return found;
}

export function setOwner(root: Node, player: Node | undefined): void {
  if (root.values?.get(OWNER) !== handleOf(player))
    storeProperty(root, OWNER, handleOf(player), true);
  if (player) tellClient<Self>(player, SELF, "hearOwned", pack(handleOf(root)));
}

/** Has a player's client simulate an assembly and all that is tied to it, or else the server. */
export function handOver(assembly: Assembly, player: Node | undefined): void {
  for (const { parts, root } of mechanismOf(assembly)) {
    for (const part of parts) setOwner(part.node, part === root ? player : undefined);
  }
}

// Anchoring an assembly makes its ownership automatic again, unless it is part of a mechanism.
follow("BasePart", {
  of: ["Anchored"],
  changed: (node) => {
    const parts =
      !node.origin && node.values?.get("Anchored") === true && node.part?.assembly?.parts;
    const chosen = parts && parts.filter((part) => part.node.values?.has(CHOSEN_OWNER) === true);
    if (!chosen || chosen.isEmpty() || parts.some(({ links }) => links.some(isTie))) return;
    for (const { node: each } of chosen) {
      storeProperty(each, CHOSEN_OWNER, undefined, true);
      if (!playerOf(each)) setOwner(each, undefined);
    }
  },
});

// A copy has no owner, and the server takes back what a player had when they leave.
watchChanges({
  copy: (_, copy) => copy.values?.has(CHOSEN_OWNER) && ownValues(copy).delete(CHOSEN_OWNER),
  move: (node) => {
    if (node.parent || node.class.name !== "Player") return;
    for (const { owner, root } of looseAssemblies()) if (owner === node) unsettle(root);
  },
});
