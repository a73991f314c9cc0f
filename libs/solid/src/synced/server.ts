import { applyPatch, createInstances } from "../../../shared/replication/apply";
import type { Patch } from "../../../shared/replication/protocol";
import { publish, type Publisher } from "../../../shared/replication/publish";
import { takeSnapshot } from "../../../shared/replication/snapshot";
import { misuse } from "../../../shared/misuse";
import { linkOf } from "../networking/remotes";
import { type Box, createBox } from "./box";
import type { Edit, Settings, View } from "./types";

const Players = game.GetService("Players");

interface Share {
  readonly box: Box;
  /** The last of the player's edits that has been seen. */
  edit?: number;
  /** What the value is put back to, if the server may not write it. */
  kept: unknown;
}

/** The server's half of `createSynced`. */
export function servePlayers({
  key,
  initial,
  writableOn,
  interval,
}: Settings): (player?: Player) => () => unknown {
  const shares = new Map<Player, Share>();
  let publisher: Publisher;

  function onChange(player: Player, share: Share): void {
    if (writableOn === "client" && takeSnapshot(share.box.raw(), share.kept) !== share.kept) {
      warn(`createSynced: "${key}" is written on the client, so the server's change was undone`);
      share.box.assign(share.kept);
    }
    publisher.changed(player);
  }

  function keep(share: Share): void {
    if (writableOn === "client") share.kept = takeSnapshot(share.box.raw(), undefined);
  }

  function shareOf(player: Player): Share {
    const known = shares.get(player);
    if (known) return known;
    const share: Share = {
      box: createBox(initial, () => onChange(player, share)),
      kept: undefined,
    };
    keep(share);
    if (player.Parent) shares.set(player, share);
    return share;
  }

  function takeEdit(player: Player, sent: unknown): void {
    const { id, patch } = (typeIs(sent, "table") ? sent : {}) as Partial<Edit>;
    if (!typeIs(id, "number")) return;
    const share = shareOf(player);
    // A client can send anything. What makes no sense is dropped, and its own copy is put right.
    const [ok, data] = pcall(() => applyPatch(share.box.raw(), patch as Patch, createInstances()));
    if (ok && typeIs(data, "table")) share.box.assign(data);
    share.edit = id;
    keep(share);
    publisher.changed(player);
  }

  linkOf("Synced", key).whenReady((remote) => {
    const viewOf = (player: Player): View => {
      const { box, edit } = shareOf(player);
      return { data: box.raw(), edit };
    };
    publisher = publish(remote, { name: `createSynced("${key}")`, interval, viewOf });
  });
  if (writableOn !== "server") linkOf("Edits", key).listen(takeEdit);
  // A frame later, so that the game's own handlers of the departure still find the value.
  Players.PlayerRemoving.Connect((player) => task.delay(0, () => shares.delete(player)));

  return (player) => {
    if (!(typeIs(player, "Instance") && player.IsA("Player"))) {
      misuse(`createSynced: on the server, pass the player whose "${key}" you want`);
    }
    return shareOf(player).box.read;
  };
}

/** The server's half of `createGlobalSynced`. */
export function serveEveryone({ key, initial, interval }: Settings): () => unknown {
  let publisher: Publisher;
  const box = createBox(initial, () => publisher.changed());
  const view: View = { data: undefined };
  const viewOf = () => {
    view.data = box.raw();
    return view;
  };
  linkOf("Global", key).whenReady((remote) => {
    publisher = publish(remote, {
      name: `createGlobalSynced("${key}")`,
      interval,
      viewOf,
      whole: viewOf,
    });
  });
  return box.read;
}
