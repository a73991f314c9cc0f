import { misuse } from "../../../shared/misuse";
import { publish } from "../../../shared/replication/publish";
import { nodeOf } from "../node";
import { watch } from "../notices";
import type { DepotOf } from "../types";
import { checkOptions, type ReplicateOptions, viewOf } from "./options";
import { checkRemote } from "./remote";

export interface Replicator {
  /** Runs the filter and sends the differences now. */
  flush(): void;
  destroy(): void;
}

/** Sends each client that calls `receive` its view of a depot, and from then on the differences. */
export function replicate<State>(
  depot: DepotOf<State>,
  remote: RemoteEvent,
  options: ReplicateOptions<State>,
): Replicator {
  const node = nodeOf("replicate", depot);
  checkRemote("replicate", remote);
  checkOptions(options);
  if (!game.GetService("RunService").IsServer()) {
    misuse("replicate: this runs on the server. On a client, call receive");
  }
  const { filter, interval = 0 } = options;
  const publisher = publish(remote, {
    name: "Depot",
    interval,
    viewOf: (player) => viewOf(filter, player, node.state),
    whole: () => node.state,
  });
  const stopWatching = watch(node, publisher.changed);
  let destroyed = false;
  return {
    flush() {
      if (destroyed) misuse("replicator:flush: it was destroyed. Call replicate again");
      publisher.flush();
    },
    destroy() {
      destroyed = true;
      stopWatching();
      publisher.destroy();
    },
  };
}
