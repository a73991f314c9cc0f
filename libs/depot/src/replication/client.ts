import { misuse } from "../../../shared/misuse";
import { subscribe } from "../../../shared/replication/subscribe";
import { pack } from "../../../shared/varargs";
import { type Plan, submit } from "../change";
import { type Node, nodeOf, type Table } from "../node";
import type { DepotOf } from "../types";
import { checkRemote } from "./remote";

export interface Receiver {
  /** Whether the server's state has arrived. */
  isReady(): boolean;
  destroy(): void;
}

function slice(view: unknown, name: string): unknown {
  return typeIs(view, "table") ? (view as Table).get(name) : undefined;
}

/** Parts that the server never sent are the client's own. One that it withdraws starts afresh. */
function planFor(node: Node, view: unknown, previous: unknown, plan: Plan): Plan {
  if (view === previous) return plan;
  if (!node.parts) return plan.set(node, view ?? node.initialState);
  for (const [name, part] of node.parts) {
    planFor(part, slice(view, name), slice(previous, name), plan);
  }
  return plan;
}

/** Keeps a client's depot equal to what the server's `replicate` lets this player see. */
export function receive(depot: DepotOf<unknown>, remote: RemoteEvent): Receiver {
  const target = nodeOf("receive", depot);
  checkRemote("receive", remote);
  if (!game.GetService("RunService").IsClient()) {
    misuse("receive: this runs on a client. On the server, call replicate");
  }
  let ready = false;
  const connection = subscribe(remote, (view, previous) => {
    if (target.destroyed) return;
    ready = true;
    const plan = planFor(target, view, previous, new Map());
    const action = "__REPLICATE__";
    submit({ target, action, payload: pack(), skipsMiddleware: true, plan: () => plan });
  });
  return {
    isReady() {
      return ready;
    },
    destroy() {
      connection.Disconnect();
    },
  };
}
