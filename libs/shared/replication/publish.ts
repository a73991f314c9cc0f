import { diff, isId } from "./diff";
import { type MessageKind, type Patch, PROTOCOL } from "./protocol";
import { takeSnapshot } from "./snapshot";

export interface Source {
  /** Starts each warning. */
  readonly name: string;
  /** Seconds to gather changes. */
  readonly interval: number;
  /** If it throws, the player gets nothing. */
  readonly viewOf: (player: Player) => unknown;
  /** A view that many players may have, and that is compared once for all of them. */
  readonly whole?: () => unknown;
}

export interface Publisher {
  /** Says that a player's view may have changed, or without one everybody's. */
  readonly changed: (player?: Player) => void;
  readonly flush: () => void;
  readonly destroy: () => void;
}

interface Viewer {
  readonly player: Player;
  /** A snapshot of what the player holds. */
  view?: unknown;
  needsSnapshot?: boolean;
  /** The ids of the Instances to send again. */
  missing?: Set<number>;
  /** Set for a while after a request, during which further ones merge into one. */
  isThrottled?: boolean;
  askedAgain?: boolean;
}

/** The work that players who see the whole state share, during one update of all of them. */
interface Round {
  whole?: unknown;
  last?: { from: unknown; to: unknown; patch: Patch };
}

const SECONDS_BETWEEN_ANSWERS = 1;

/** Sends each client that subscribes its view, and from then on the differences. */
export function publish(remote: RemoteEvent, source: Source): Publisher {
  const viewers = new Map<Player, Viewer>();
  /** The players to update when the interval is over. False stands for all. */
  let due: Set<Player | false> | undefined;

  function send({ player }: Viewer, kind: MessageKind, patch?: Patch): void {
    remote.FireClient(player, PROTOCOL, kind, patch);
  }

  function sendView(viewer: Viewer, round: Round): void {
    const view = source.viewOf(viewer.player);
    const to =
      view === source.whole?.()
        ? (round.whole ??= takeSnapshot(view, viewer.view))
        : takeSnapshot(view, viewer.view);
    const from = viewer.needsSnapshot ? undefined : viewer.view;
    if (!round.last || round.last.from !== from || round.last.to !== to) {
      round.last = { from, to, patch: diff(from, to) };
    }
    const patch = viewer.missing ? diff(from, to, viewer.missing) : round.last.patch;
    if (viewer.needsSnapshot) send(viewer, "snapshot", patch);
    else if (!patch.isEmpty()) send(viewer, "patch", patch);
    viewer.view = to;
    viewer.needsSnapshot = viewer.missing = undefined;
  }

  function update(viewer: Viewer, round: Round = {}): void {
    const [ok, problem] = pcall(sendView, viewer, round);
    if (!ok) warn(`${source.name}: sent nothing to ${viewer.player.Name}: ${tostring(problem)}`);
  }

  function updateAll(only?: ReadonlySet<Player | false>): void {
    const round: Round = {};
    for (const [player, viewer] of viewers) if (!only || only.has(player)) update(viewer, round);
  }

  function later(viewer: Viewer, body: () => void): void {
    task.delay(SECONDS_BETWEEN_ANSWERS, () => viewers.get(viewer.player) === viewer && body());
  }

  function sendSnapshot(viewer: Viewer): void {
    viewer.askedAgain = viewer.isThrottled;
    if (viewer.isThrottled) return;
    viewer.needsSnapshot = viewer.isThrottled = true;
    update(viewer);
    later(viewer, () => {
      viewer.isThrottled = false;
      if (viewer.askedAgain) sendSnapshot(viewer);
    });
  }

  /** They go with the next change, or in a while: the server cannot tell when they stream in. */
  function noteMissing(viewer: Viewer, ids: Map<unknown, unknown>): void {
    const missing = viewer.missing ?? new Set<number>();
    if (!viewer.missing) later(viewer, () => viewer.missing === missing && update(viewer));
    viewer.missing = missing;
    for (const [, id] of ids) if (isId(id)) missing.add(id);
  }

  function changed(player?: Player): void {
    if (!due) {
      task.delay(source.interval, () => {
        const players = due!;
        due = undefined;
        updateAll(players.has(false) ? undefined : players);
      });
    }
    (due ??= new Set()).add(player ?? false);
  }

  const departures = game.GetService("Players").PlayerRemoving.Connect((player) => {
    viewers.delete(player);
  });
  // A client can only ask for its own view, or for a part of it again.
  const requests = remote.OnServerEvent.Connect((player, protocol, ids) => {
    if (protocol !== PROTOCOL || !player.Parent) return;
    const known = viewers.get(player);
    if (known && typeIs(ids, "table")) return noteMissing(known, ids as Map<unknown, unknown>);
    const viewer = known ?? { player };
    viewers.set(player, viewer);
    sendSnapshot(viewer);
  });

  return {
    changed,
    flush: () => updateAll(),
    destroy: () => {
      departures.Disconnect();
      requests.Disconnect();
      for (const [, viewer] of viewers) send(viewer, "closed");
      viewers.clear();
    },
  };
}
