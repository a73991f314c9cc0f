// What a player is given from the Starter containers.
import { createNode } from "../../tree/class";
import { cloneTree } from "../../tree/clone";
import { destroy, setParent } from "../../tree/hierarchy";
import { childNamed, childrenOf, isA, type Node } from "../../tree/node";
import { findService } from "../../tree/place";
import { readProperty } from "../../tree/values";

export function giveCopies(
  source: Node | undefined,
  target: Node,
  wanted?: (item: Node) => boolean,
): void {
  for (const item of source ? table.clone(childrenOf(source)) : []) {
    const copy = !wanted || wanted(item) ? cloneTree(item) : undefined;
    if (copy) setParent(copy, target);
  }
}

export function starterScripts(kind: "Player" | "Character"): Node | undefined {
  const service = findService("StarterPlayer");
  const className = `Starter${kind}Scripts`;
  return service && childrenOf(service).find((child) => child.class.name === className);
}

export function renewBackpack(player: Node): void {
  const old = childrenOf(player).find((child) => isA(child, "Backpack"));
  if (old) destroy(old);
  const backpack = createNode("Backpack");
  giveCopies(findService("StarterPack"), backpack);
  giveCopies(childNamed(player, "StarterGear"), backpack);
  setParent(backpack, player);
}

function resetsOnSpawn(gui: Node): boolean {
  return !isA(gui, "LayerCollector") || readProperty<boolean>(gui, "ResetOnSpawn");
}

/** Those that reset go, the last first. */
export function removeResettingGuis(playerGui: Node, wanted?: (gui: Node) => boolean): void {
  const guis = childrenOf(playerGui).filter(
    (gui) => resetsOnSpawn(gui) && (!wanted || wanted(gui)),
  );
  while (!guis.isEmpty()) destroy(guis.pop()!);
}

const spawned = new WeakSet<Node>();

export function renewGuis(player: Node): void {
  const playerGui = childNamed(player, "PlayerGui");
  if (!playerGui) return;
  const isFirstSpawn = !spawned.has(player);
  spawned.add(player);
  if (!isFirstSpawn) removeResettingGuis(playerGui);
  giveCopies(findService("StarterGui"), playerGui, isFirstSpawn ? undefined : resetsOnSpawn);
}
