import { fail } from "../../kernel/errors";
import { log } from "../../kernel/output";
import { fire, type Signal } from "../../kernel/signal";
import { type Args, dropFirst, pack, prepend, variadicAfter } from "../../kernel/varargs";
import { copyArguments } from "../../values/transfer";
import type { Behaviour } from "../tree/behaviour";
import { signalOf } from "../tree/events";
import { handleOf, nodeBehind } from "../tree/handle";
import { fullNameOf, isA, type Node } from "../tree/node";
import { type Message, network } from "../tree/peers";
import { after } from "../tree/work";
import { payloadOf, payloadSize } from "./payloads";
import { isInert, playerBehind, requireClient, requireServer } from "./remotes";
import { reportCall } from "./traffic";

const LONGEST_QUEUE = 256;
const LARGEST_UNRELIABLE_PAYLOAD = 1000;

/** The events that wait for a first listener, and how many more were dropped. */
interface Queue {
  events: Args[];
  dropped: number;
}

const queues = new WeakMap<Signal, Queue>();

function drain(signal: Signal, { events }: Queue): void {
  while (signal.listenerCount > 0 && !events.isEmpty()) {
    fire(signal, events.shift()!, signal.listenerCount > 1 ? copyArguments : undefined);
  }
}

function queueOf(signal: Signal): Queue {
  const known = queues.get(signal);
  if (known) return known;
  const queue: Queue = { events: [], dropped: 0 };
  queues.set(signal, queue);
  signal.onConnect = () => queue.events.isEmpty() || after(0, () => drain(signal, queue));
  return queue;
}

function receive(handle: unknown, event: string, args: Args): void {
  const remote = nodeBehind(handle);
  if (!remote) return;
  const signal = signalOf(remote, event);
  const queue = queueOf(signal);
  const isReliable = isA(remote, "RemoteEvent");
  if (signal.listenerCount > 0 || queue.events.size() < (isReliable ? LONGEST_QUEUE : 0)) {
    queue.events.push(args);
    return drain(signal, queue);
  }
  const count = ++queue.dropped;
  // At 1, 2, 4 and so on.
  if ((count & (count - 1)) !== 0) return;
  const what = `${isReliable ? "queue exhausted" : "discarded"} for ${fullNameOf(remote)}`;
  log(
    "error",
    `Remote event invocation ${what}; did you forget to implement ${event}? (${count} events dropped)`,
  );
}

export function receiveFromClient(player: Player, remote: unknown, args: Args): void {
  receive(remote, "OnServerEvent", prepend(player, args));
}

export function receiveFromServer(remote: unknown, args: Args): void {
  receive(remote, "OnClientEvent", args);
}

/** Nothing for an event that is too large to send. */
function messageFor(remote: Node, handler: string, payload: Args): Message | undefined {
  const isUnreliable = !isA(remote, "RemoteEvent");
  const excess = isUnreliable ? payloadSize(payload) - LARGEST_UNRELIABLE_PAYLOAD : 0;
  if (excess > 0) {
    log(
      "warn",
      "Unreliable Event dropped as its payload is too large. Consider reducing the total size " +
        `of the arguments. Payload went over by: ${excess} bytes`,
    );
    return undefined;
  }
  const args = pack(handleOf(remote), payload);
  return {
    module: "side/net/remote-events",
    handler,
    args,
    isUnreliable,
    isLimited: true,
    isCopied: true,
  };
}

function fireServer(remote: Node, args: Args): void {
  const payload = payloadOf(args);
  if (isInert(remote)) return;
  requireClient("FireServer");
  reportCall(remote, "FireServer", payload);
  const message = messageFor(remote, "receiveFromClient", payload);
  if (message) network.transport.toServer(message);
}

function fireClients(
  remote: Node,
  callee: "FireClient" | "FireAllClients",
  args: Args,
  to?: unknown,
): void {
  const payload = payloadOf(args);
  if (isInert(remote)) return;
  requireServer(callee);
  const player = playerBehind(to);
  if (callee === "FireClient" && !player)
    fail("FireClient: player argument must be a Player object");
  reportCall(remote, callee, payload, player);
  const message = messageFor(remote, "receiveFromServer", payload);
  if (message) network.transport.toClients(player, message);
}

const remoteEvent: Behaviour = {
  methods: {
    FireServer: variadicAfter(fireServer),
    FireClient: variadicAfter((remote: Node, args) =>
      fireClients(remote, "FireClient", dropFirst(args), args[0]),
    ),
    FireAllClients: variadicAfter((remote: Node, args) =>
      fireClients(remote, "FireAllClients", args),
    ),
  },
};

export const behaviours: Record<string, Behaviour> = {
  RemoteEvent: remoteEvent,
  UnreliableRemoteEvent: remoteEvent,
};
