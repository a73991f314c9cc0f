// Making players, and their joining the spec's own world.
import type { PlayerOptions } from "../../../../types/harness";
import { watchChanges } from "../../tree/changes";
import { createNode } from "../../tree/class";
import { announceChange } from "../../tree/events";
import type { Node } from "../../tree/node";
import { findService } from "../../tree/place";
import { storeProperty } from "../../tree/values";
import { fail } from "../../../kernel/errors";
import { describedNames } from "../../../cloud/accounts/users";
import { checkIn } from "../accounts/arrival";
import { spawnAutomatically } from "./characters";
import { playersService, playerWith } from "../../tree/roster";
import { chooseLocalPlayer, isLive, localPlayer } from "../../tree/role";
import { admit, fillPlayerScripts, givePlayerScripts } from "./visits";

/** What a player takes from StarterPlayer, with its name there if that differs. */
const STARTER_SETTINGS: [name: string, source?: string][] = [
  ["AutoJumpEnabled"],
  ["CameraMaxZoomDistance"],
  ["CameraMinZoomDistance"],
  ["CameraMode"],
  ["CanLoadCharacterAppearance", "LoadCharacterAppearance"],
  ["DevCameraOcclusionMode"],
  ["DevComputerCameraMode", "DevComputerCameraMovementMode"],
  ["DevComputerMovementMode"],
  ["DevEnableMouseLock", "EnableMouseLockOption"],
  ["DevTouchCameraMode", "DevTouchCameraMovementMode"],
  ["DevTouchMovementMode"],
  ["HealthDisplayDistance"],
  ["NameDisplayDistance"],
];

let lastUserId = 0;

function freeUserId(): number {
  do lastUserId++;
  while (playerWith("UserId", lastUserId));
  return lastUserId;
}

export function setLocalPlayer(player: Node | undefined): void {
  if (player === localPlayer()) return;
  chooseLocalPlayer(player);
  announceChange(playersService(), "LocalPlayer");
}

export function newPlayer(options: PlayerOptions): Node {
  const userId = options.userId ?? freeUserId();
  if (playerWith("UserId", userId)) fail(`A player with the UserId ${userId} is already here`);
  const known = describedNames(userId);
  const player = createNode("Player", options.name ?? known.name ?? `Player${userId}`);
  storeProperty(player, "UserId", userId);
  storeProperty(player, "CharacterAppearanceId", userId);
  storeProperty(player, "DisplayName", options.displayName ?? known.displayName ?? player.name);
  const starter = findService("StarterPlayer")?.values;
  for (const [name, source = name] of STARTER_SETTINGS) {
    if (starter?.has(source)) storeProperty(player, name, starter.get(source));
  }
  checkIn(player);
  return player;
}

export function join(options: PlayerOptions): Node {
  const player = newPlayer(options);
  fillPlayerScripts(givePlayerScripts(player));
  if (options.isLocal ?? localPlayer() === undefined) setLocalPlayer(player);
  spawnAutomatically(player, 0);
  admit(player);
  return player;
}

// The local player is still that while PlayerRemoving fires.
watchChanges({
  afterMove: (node) => {
    if (!isLive && node === localPlayer() && !node.parent) setLocalPlayer(undefined);
  },
});
