// Players joining and leaving, as the server and its clients see it.
import { pack } from "../../../kernel/varargs";
import { watchChanges } from "../../tree/changes";
import { createNode } from "../../tree/class";
import { fireEvent } from "../../tree/events";
import { handleOf, nodeBehind } from "../../tree/handle";
import { destroy, setParent } from "../../tree/hierarchy";
import { childNamed, childrenOf, type Node } from "../../tree/node";
import { localPlayer, plays } from "../../tree/role";
import { allPlayers, playersService } from "../../tree/roster";
import { after } from "../../tree/work";
import { checkOut } from "../accounts/arrival";
import { giveCopies, starterScripts } from "./belongings";
import { characterOf, destroyLater, removeCharacter, spawnAutomatically } from "./characters";
import { providePlayerModule } from "./player-module";
import { assignTeam, setTeam } from "./teams";

const SECONDS_UNTIL_KICKED = 1;
const SECONDS_UNTIL_DESTROYED = 5;

const reasons = new WeakMap<Node, Enum.PlayerExitReason>();

function sayGoodbye(player: Node): void {
  player.beforeLeaving = undefined;
  removeCharacter(player);
  const isOwnClient = player === localPlayer() && !plays("server");
  const playerGui = isOwnClient ? childNamed(player, "PlayerGui") : undefined;
  if (playerGui) destroy(playerGui);
  const reason = reasons.get(player) ?? Enum.PlayerExitReason.Unknown;
  fireEvent(playersService(), "PlayerRemoving", pack(handleOf(player), reason));
}

/** On the server. `onLeft` hears when the player has gone, for whatever reason. */
export function admit(player: Node, onLeft?: () => void): void {
  for (const className of ["StarterGear", "PlayerGui", "Backpack"]) {
    setParent(createNode(className), player);
  }
  player.beforeLeaving = () => {
    onLeft?.();
    checkOut(player);
    sayGoodbye(player);
    after(0, () => setTeam(player, undefined));
    destroyLater(player, SECONDS_UNTIL_DESTROYED);
  };
  setParent(player, playersService());
  assignTeam(player);
  fireEvent(playersService(), "PlayerAdded", pack(handleOf(player)));
}

export function dismiss(player: Node): void {
  if (player.beforeLeaving) setParent(player, undefined);
}

/** The player stays for a second, and hears the server until then. */
export function kick(player: Node): void {
  if (reasons.has(player)) return;
  reasons.set(player, Enum.PlayerExitReason.CreatorKick);
  after(SECONDS_UNTIL_KICKED, () => dismiss(player));
}

/** A client may kick its own player. */
export function hearKick(player: Player): void {
  kick(nodeBehind(player)!);
}

export function hearLoaded(handle: Player): void {
  const player = nodeBehind(handle)!;
  if (!characterOf(player)) spawnAutomatically(player, 0);
}

/** On a client: PlayerScripts, which the server never sees. */
export function givePlayerScripts(player: Node): Node {
  const container = createNode("PlayerScripts");
  setParent(container, player);
  return container;
}

export function fillPlayerScripts(container: Node): void {
  giveCopies(starterScripts("Player"), container);
  providePlayerModule(container);
}

function follow(player: Node): void {
  player.beforeLeaving = () => sayGoodbye(player);
}

/** On a client: fires the events of those who come and go. */
export function followPlayers(): void {
  const service = playersService();
  allPlayers().forEach(follow);
  watchChanges({
    afterMove: (node, oldParent) => {
      if (node.class.name !== "Player") return;
      if (node.parent === service) {
        follow(node);
        fireEvent(service, "PlayerAdded", pack(handleOf(node)));
      } else if (oldParent === service && node === localPlayer()) {
        for (const other of table.clone(childrenOf(service))) setParent(other, undefined);
      }
    },
  });
}

// Once gone, a player cannot be put back.
watchChanges({
  afterMove: (node) => {
    if (node.class.name === "Player" && !node.parent && plays("server")) node.isParentLocked = true;
  },
});
