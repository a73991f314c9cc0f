import { checkType } from "../../../shared/check-type";
import { misuse } from "../../../shared/misuse";
import { attempt } from "../attempt";
import { nodeOf } from "../node";
import { watch } from "../notices";
import type { DepotOf } from "../types";
import { diff, type Patch } from "./patch";
import { checkRemote, type MessageKind, PROTOCOL } from "./protocol";

export interface ReplicateOptions<State> {
  /** What a player may see, or nil for nothing. Without it, everyone sees all. Must not yield. */
  filter?: (player: Player, state: Readonly<State>) => unknown;
  /** Seconds to gather changes before sending them. By default, until the next frame. */
  interval?: number;
}

export interface Replicator {
  /** Runs the filter and sends the differences now. */
  flush(): void;
  destroy(): void;
}

interface Viewer {
  /** What the player holds. */
  view?: unknown;
  needsSnapshot: boolean;
  /** Set for a while after a request, during which further ones merge into one. */
  resting: boolean;
  askedAgain: boolean;
}

const SECONDS_BETWEEN_SNAPSHOTS = 1;

function checkOptions(options: ReplicateOptions<never>): void {
  checkType("replicate", "the options", options, "table");
  // A misspelt filter would show everything to everyone.
  for (const [name] of options as Map<string, unknown>) {
    if (name !== "filter" && name !== "interval") {
      misuse(`replicate: there is no option "${name}". Use "filter" or "interval"`);
    }
  }
  const { filter, interval = 0 } = options;
  if (filter !== undefined) checkType("replicate", "filter", filter, "function");
  if (!typeIs(interval, "number") || !(interval >= 0 && interval < math.huge)) {
    misuse(`replicate: interval must be 0 or more seconds, got ${tostring(interval)}`);
  }
}

/** Sends a depot's state to each client that calls `receive`, and from then on its differences. */
export function replicate<State>(
  depot: DepotOf<State>,
  remote: RemoteEvent,
  options: ReplicateOptions<State> = {},
): Replicator {
  const node = nodeOf("replicate", depot);
  checkRemote("replicate", remote);
  checkOptions(options);
  if (!game.GetService("RunService").IsServer()) {
    misuse("replicate: this runs on the server. On a client, call receive");
  }
  const { filter, interval = 0 } = options;
  const viewers = new Map<Player, Viewer>();
  let scheduled = false;
  let destroyed = false;
  /** Players who see the same thing share one comparison. */
  let lastDiff: { from: unknown; to: unknown; patch: Patch } | undefined;

  function send(player: Player, kind: MessageKind, patch?: Patch): void {
    remote.FireClient(player, PROTOCOL, kind, patch);
  }

  function viewOf(player: Player): unknown {
    if (!filter) return node.state;
    const [ending, result] = attempt(() => filter(player, node.state as State));
    if (ending === "returned") return result;
    error(ending === "threw" ? result : "the filter yielded. Look things up beforehand", 0);
  }

  function sendView(player: Player, viewer: Viewer): void {
    const from = viewer.needsSnapshot ? undefined : viewer.view;
    const to = viewOf(player);
    if (!lastDiff || lastDiff.from !== from || lastDiff.to !== to) {
      lastDiff = { from, to, patch: diff(from, to) };
    }
    if (viewer.needsSnapshot) send(player, "snapshot", lastDiff.patch);
    else if (!lastDiff.patch.isEmpty()) send(player, "patch", lastDiff.patch);
    viewer.view = to;
    viewer.needsSnapshot = false;
  }

  function update(player: Player, viewer: Viewer): void {
    const [ok, problem] = pcall(sendView, player, viewer);
    if (!ok) warn(`Depot: sent nothing to ${player.Name}: ${tostring(problem)}`);
  }

  function updateAll(): void {
    for (const [player, viewer] of viewers) update(player, viewer);
  }

  function answer(player: Player, viewer: Viewer): void {
    viewer.needsSnapshot = true;
    viewer.resting = true;
    viewer.askedAgain = false;
    update(player, viewer);
    task.delay(SECONDS_BETWEEN_SNAPSHOTS, () => {
      viewer.resting = false;
      if (viewer.askedAgain && viewers.get(player) === viewer) answer(player, viewer);
    });
  }

  const stopWatching = watch(node, () => {
    if (scheduled) return;
    scheduled = true;
    task.delay(interval, () => {
      scheduled = false;
      updateAll();
    });
  });
  const departures = game.GetService("Players").PlayerRemoving.Connect((player) => {
    viewers.delete(player);
  });
  // A client can only ask for its own view. Nothing else that it sends is read.
  const requests = remote.OnServerEvent.Connect((player, message) => {
    if (message !== PROTOCOL || !player.Parent) return;
    const viewer = viewers.get(player) ?? {
      needsSnapshot: true,
      resting: false,
      askedAgain: false,
    };
    viewers.set(player, viewer);
    if (viewer.resting) viewer.askedAgain = true;
    else answer(player, viewer);
  });

  return {
    flush() {
      if (destroyed) misuse("replicator:flush: it was destroyed. Call replicate again");
      updateAll();
    },
    destroy() {
      destroyed = true;
      stopWatching();
      departures.Disconnect();
      requests.Disconnect();
      for (const [player] of viewers) send(player, "closed");
      viewers.clear();
    },
  };
}
