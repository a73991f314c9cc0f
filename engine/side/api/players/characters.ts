// Giving a player a character, and taking it away.
import { connect } from "../../../kernel/signal";
import { pack } from "../../../kernel/varargs";
import { announceChange, fireEvent, signalOf } from "../../tree/events";
import { handleOf, nodeBehind } from "../../tree/handle";
import { destroy, setParent } from "../../tree/hierarchy";
import { childNamed, childrenOf, isA, type Node } from "../../tree/node";
import { tellClient } from "../../tree/peers";
import { getService } from "../../tree/place";
import { isLive, localPlayer, plays } from "../../tree/role";
import { playersService } from "../../tree/roster";
import { readProperty, storeProperty } from "../../tree/values";
import { after } from "../../tree/work";
import {
  giveCopies,
  removeResettingGuis,
  renewBackpack,
  renewGuis,
  starterScripts,
} from "./belongings";
import { newRig, placeAtSpawn } from "./rig";

const SECONDS_UNTIL_DESTROYED = 1;

export function characterOf(player: Node): Node | undefined {
  return nodeBehind(readProperty(player, "Character"));
}

/** Destroys a character or a player that has gone, unless the place turns that off. */
export function destroyLater(node: Node, seconds: number): void {
  const behavior = getService("Workspace")!.values?.get("PlayerCharacterDestroyBehavior");
  if ((behavior as EnumItem | undefined)?.Name === "Disabled") return;
  after(seconds, () => {
    node.isParentLocked = node.isDestroyed;
    destroy(node);
  });
}

/** On a client: the GUIs that it made itself reset too, and the server cannot see those. */
export function resetLocalGuis(): void {
  const playerGui = childNamed(localPlayer()!, "PlayerGui");
  if (playerGui) removeResettingGuis(playerGui, (gui) => gui.origin === undefined);
}

const hasSpawned = new WeakSet<Node>();

function resetGuis(player: Node): void {
  if (isLive && hasSpawned.has(player)) {
    tellClient<typeof import("./characters")>(
      player,
      "side/api/players/characters",
      "resetLocalGuis",
    );
  }
  hasSpawned.add(player);
  renewGuis(player);
}

function humanoidOf(character: Node): Node | undefined {
  return childrenOf(character).find((child) => isA(child, "Humanoid"));
}

function respawnOnDeath(player: Node, character: Node): void {
  const humanoid = humanoidOf(character);
  if (!humanoid) return;
  connect(signalOf(humanoid, "Died"), () => {
    if (characterOf(player) !== character) return;
    spawnAutomatically(player, readProperty(playersService(), "RespawnTime"));
  });
}

export function setCharacter(player: Node, model: unknown, isSpawn = false): void {
  const old = characterOf(player);
  const character = nodeBehind(model);
  if (old === character) return;
  const isServer = plays("server");
  if (old) {
    fireEvent(player, "CharacterRemoving", pack(handleOf(old)));
    if (isServer && !old.isDestroyed) {
      setParent(old, undefined);
      destroyLater(old, SECONDS_UNTIL_DESTROYED);
    }
  }
  storeProperty(player, "Character", model);
  if (character) {
    if (isServer) renewBackpack(player);
    if (isServer) respawnOnDeath(player, character);
    fireEvent(player, "CharacterAdded", pack(model));
    if (isServer && (isSpawn || character.parent)) resetGuis(player);
  }
  announceChange(player, "Character");
}

export function removeCharacter(player: Node): void {
  const character = characterOf(player);
  setCharacter(player, undefined);
  if (character && plays("server")) setParent(character, undefined);
}

function newCharacter(player: Node): Node {
  const character = newRig(player);
  character.name = player.name;
  storeProperty(character, "Archivable", false);
  giveCopies(starterScripts("Character"), character);
  const humanoid = humanoidOf(character);
  if (humanoid) storeProperty(humanoid, "DisplayName", readProperty(player, "DisplayName"));
  return character;
}

export function loadCharacter(player: Node): void {
  const character = newCharacter(player);
  // As in Roblox, CharacterAdded fires before the character is in Workspace.
  setCharacter(player, handleOf(character), true);
  fireEvent(player, "CharacterAppearanceLoaded", pack(handleOf(character)));
  if (characterOf(player) !== character || character.isDestroyed) return;
  setParent(character, getService("Workspace"));
  placeAtSpawn(character, player);
}

/** Loads a character after a while, unless the game does that itself or has done so meanwhile. */
export function spawnAutomatically(player: Node, seconds: number): void {
  const before = characterOf(player);
  after(seconds, () => {
    const isAutomatic = readProperty<boolean>(playersService(), "CharacterAutoLoads");
    if (isAutomatic && player.parent && characterOf(player) === before) loadCharacter(player);
  });
}
