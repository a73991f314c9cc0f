import { setProperty } from "../../tree/views";
import { createNode } from "../../tree/class";
import { cloneTree } from "../../tree/clone";
import { announceChange, fireEvent, signalOf } from "../../tree/events";
import { handleOf, nodeBehind } from "../../tree/handle";
import { destroy, destroyChildren, setParent } from "../../tree/hierarchy";
import { childNamed, childrenOf, isA, type Node } from "../../tree/node";
import { findService, getService } from "../../tree/place";
import { readProperty, storeProperty } from "../../tree/values";
import { connect } from "../../../kernel/signal";
import { pack } from "../../../kernel/varargs";
import { playersService } from "../../tree/roster";
import { after } from "../../tree/work";

export function characterOf(player: Node): Node | undefined {
  return nodeBehind(readProperty(player, "Character"));
}

export function setCharacter(player: Node, model: unknown): void {
  const old = readProperty(player, "Character");
  if (old === model) return;
  if (old !== undefined) fireEvent(player, "CharacterRemoving", pack(old));
  storeProperty(player, "Character", model);
  if (model !== undefined) fireEvent(player, "CharacterAdded", pack(model));
  announceChange(player, "Character");
}

export function removeCharacter(player: Node): void {
  const character = characterOf(player);
  setCharacter(player, undefined);
  if (character) setParent(character, undefined);
}

function addPart(model: Node, name: string, size: Vector3, height: number): Node {
  const part = createNode("Part", name);
  setProperty(part, "Size", size);
  setProperty(part, "Position", new Vector3(0, height, 0));
  setParent(part, model);
  return part;
}

function plainCharacter(): Node {
  const model = createNode("Model");
  const root = addPart(model, "HumanoidRootPart", new Vector3(2, 2, 1), 3);
  addPart(model, "Head", new Vector3(2, 1, 1), 4.5);
  setParent(createNode("Humanoid"), model);
  setProperty(model, "PrimaryPart", handleOf(root));
  return model;
}

function newCharacter(player: Node): Node {
  const starterPlayer = findService("StarterPlayer");
  const template = starterPlayer && childNamed(starterPlayer, "StarterCharacter");
  const character = (template && cloneTree(template)) ?? plainCharacter();
  character.name = player.name;
  storeProperty(character, "Archivable", false);
  return character;
}

function giveCopies(
  source: Node | undefined,
  target: Node,
  wanted?: (item: Node) => boolean,
): void {
  for (const item of source ? table.clone(childrenOf(source)) : []) {
    const copy = !wanted || wanted(item) ? cloneTree(item) : undefined;
    if (copy) setParent(copy, target);
  }
}

function resetsOnSpawn(gui: Node): boolean {
  return !isA(gui, "LayerCollector") || readProperty<boolean>(gui, "ResetOnSpawn");
}

function restock(player: Node, isFirstSpawn: boolean): void {
  const backpack = childNamed(player, "Backpack");
  if (backpack) {
    destroyChildren(backpack);
    giveCopies(findService("StarterPack"), backpack);
    giveCopies(childNamed(player, "StarterGear"), backpack);
  }
  const playerGui = childNamed(player, "PlayerGui");
  if (!playerGui) return;
  if (!isFirstSpawn) childrenOf(playerGui).filter(resetsOnSpawn).forEach(destroy);
  giveCopies(findService("StarterGui"), playerGui, isFirstSpawn ? undefined : resetsOnSpawn);
}

const spawned = new WeakSet<Node>();

export function loadCharacter(player: Node): void {
  removeCharacter(player);
  restock(player, !spawned.has(player));
  spawned.add(player);
  const character = newCharacter(player);
  const humanoid = childrenOf(character).find((child) => isA(child, "Humanoid"));
  if (humanoid) {
    storeProperty(humanoid, "DisplayName", readProperty(player, "DisplayName"));
    connect(signalOf(humanoid, "Died"), () =>
      spawnAutomatically(player, readProperty(playersService(), "RespawnTime")),
    );
  }
  // As in Roblox, CharacterAdded fires before the character is in Workspace.
  setCharacter(player, handleOf(character));
  fireEvent(player, "CharacterAppearanceLoaded", pack(handleOf(character)));
  const isStillWanted = characterOf(player) === character && !character.isDestroyed;
  if (isStillWanted) setParent(character, getService("Workspace"));
}

/** Loads a character after a while, unless the game does that itself or has done so meanwhile. */
export function spawnAutomatically(player: Node, seconds: number): void {
  const before = characterOf(player);
  after(seconds, () => {
    const isAutomatic = readProperty<boolean>(playersService(), "CharacterAutoLoads");
    if (isAutomatic && player.parent && characterOf(player) === before) loadCharacter(player);
  });
}
