// Players joining and leaving the spec's own world.
import type { PlayerOptions } from "../../../../types/harness";
import { createNode } from "../../tree/class";
import { announceChange, fireEvent } from "../../tree/events";
import { handleOf } from "../../tree/handle";
import { setParent } from "../../tree/hierarchy";
import type { Node } from "../../tree/node";
import { storeProperty } from "../../tree/values";
import { fail } from "../../../kernel/errors";
import { pack } from "../../../kernel/varargs";
import { describedNames } from "../../../cloud/accounts/users";
import { checkIn, checkOut } from "../accounts/arrival";
import { removeCharacter, spawnAutomatically } from "./characters";
import { playersService, playerWith } from "../../tree/roster";
import { chooseLocalPlayer, localPlayer } from "../../tree/role";
import { assignTeam, setTeam } from "./teams";

const CONTAINERS = ["Backpack", "StarterGear", "PlayerGui", "PlayerScripts"];

const leaving = new WeakSet<Node>();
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
  checkIn(player);
  return player;
}

export function join(options: PlayerOptions): Node {
  const player = newPlayer(options);
  for (const className of CONTAINERS) setParent(createNode(className), player);

  if (options.isLocal ?? localPlayer() === undefined) setLocalPlayer(player);
  setParent(player, playersService());
  assignTeam(player);
  spawnAutomatically(player, 0);
  fireEvent(playersService(), "PlayerAdded", pack(handleOf(player)));
  return player;
}

export function leave(player: Node, reason: Enum.PlayerExitReason): void {
  if (player.parent !== playersService() || leaving.has(player)) return;
  leaving.add(player);
  checkOut(player);
  fireEvent(playersService(), "PlayerRemoving", pack(handleOf(player), reason));
  removeCharacter(player);
  setTeam(player, undefined);
  setParent(player, undefined);
  if (player === localPlayer()) setLocalPlayer(undefined);
}
