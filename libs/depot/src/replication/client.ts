import { misuse } from "../../../shared/misuse";
import { pack } from "../../../shared/varargs";
import { type Plan, submit } from "../change";
import { type Node, nodeOf, type Table } from "../node";
import type { DepotOf } from "../types";
import { applyPatch, createInstances } from "./apply";
import { checkRemote, type MessageKind, type Patch, PROTOCOL } from "./protocol";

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
  // Kept apart from the depot, so that a local dispatch cannot spoil what patches build on.
  let view: unknown;
  let ready = false;
  const instances = createInstances();

  function onMessage(protocol: unknown, kind: MessageKind, patch: Patch): void {
    if (protocol !== PROTOCOL || target.destroyed) return;
    if (kind === "closed") return remote.FireServer(PROTOCOL);
    if (kind === "patch" && !ready) return;
    const previous = view;
    view = applyPatch(kind === "patch" ? previous : undefined, patch, instances);
    ready = true;
    if (!instances.missing.isEmpty()) remote.FireServer(PROTOCOL, instances.missing);
    instances.missing.clear();
    if (kind === "patch" && view === previous) return;
    const plan = planFor(target, view, previous, new Map());
    const action = "__REPLICATE__";
    submit({ target, action, payload: pack(), skipsMiddleware: true, plan: () => plan });
  }

  const connection = remote.OnClientEvent.Connect(onMessage);
  remote.FireServer(PROTOCOL);
  return {
    isReady() {
      return ready;
    },
    destroy() {
      connection.Disconnect();
    },
  };
}
