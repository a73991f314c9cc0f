// Remotes loop back within the one DataModel. Its only client is the local player's.
import type { Behaviour } from "../tree/behaviour";
import { signalOf } from "../tree/events";
import { handleOf, nodeArgument, nodeBehind } from "../tree/handle";
import { findAncestor, fullNameOf, isA, type Node } from "../tree/node";
import { isInGame } from "../tree/place";
import { localPlayer, requireSide } from "../tree/role";
import { fire, type Signal } from "../../kernel/signal";
import { fail } from "../../kernel/errors";
import { log } from "../../kernel/output";
import { type Args, dropFirst, prepend, variadicAfter } from "../../kernel/varargs";
import { after } from "../tree/work";
import { callbackProperty, invoke, type Route } from "./invocation";
import { copyArguments } from "../../values/transfer";

const LONGEST_QUEUE = 256;

const LOCAL_TYPES = new Set<string>([
  "function",
  "thread",
  "userdata",
  "RBXScriptSignal",
  "RBXScriptConnection",
]);

function isServerOnly(node: Node): boolean {
  return isA(node, "ServerStorage") || isA(node, "ServerScriptService");
}

function replicates(value: unknown): boolean {
  const node = nodeBehind(value);
  if (!node) return !LOCAL_TYPES.has(typeOf(value));
  return isInGame(node) && findAncestor(node, isServerOnly) === undefined;
}

const NETWORK: Route = {
  copy: (args) => copyArguments(args, replicates),
  travel: (arrive) => after(0, arrive),
};

const queues = new WeakMap<Signal, Args[]>();

function drain(signal: Signal): void {
  const queue = queues.get(signal)!;
  while (signal.listenerCount > 0 && !queue.isEmpty()) fire(signal, queue.shift()!, copyArguments);
}

function receive(remote: Node, event: string, args: Args): void {
  const signal = signalOf(remote, event);
  if (!queues.has(signal)) {
    queues.set(signal, []);
    signal.onConnect = () => after(0, () => drain(signal));
  }
  const queue = queues.get(signal)!;
  const isReliable = isA(remote, "RemoteEvent");
  if (signal.listenerCount === 0 && queue.size() >= (isReliable ? LONGEST_QUEUE : 0)) {
    const what = `${isReliable ? "queue exhausted" : "discarded"} for ${fullNameOf(remote)}`;
    return log("error", `Remote event invocation ${what}; did you forget to implement ${event}?`);
  }
  queue.push(args);
  drain(signal);
}

function send(remote: Node, event: string, args: Args): void {
  NETWORK.travel(() => receive(remote, event, args));
}

/** What the server receives: the sender, then the arguments. */
function fromClient(callee: string, args: Args): Args {
  requireSide("client", `${callee} can only be called from the client`);
  const sender =
    localPlayer() ??
    fail(
      `${callee} can only be called from the client, and there is no local player\n\n` +
        'hint: Add one with `require("@studless/harness").addPlayer()`',
    );
  return prepend(handleOf(sender), NETWORK.copy(args));
}

function recipient(callee: string, value: unknown): Node {
  requireSide("server", `${callee} can only be called from the server`);
  const player = nodeArgument(value, 1);
  return isA(player, "Player")
    ? player
    : fail(`${callee}: player argument must be a Player object`);
}

const remoteEvent: Behaviour = {
  methods: {
    FireServer: variadicAfter((remote: Node, args) =>
      send(remote, "OnServerEvent", fromClient("FireServer", args)),
    ),
    FireClient: variadicAfter((remote: Node, args) => {
      const player = recipient("FireClient", args[0]);
      const sent = NETWORK.copy(dropFirst(args));
      if (player === localPlayer()) send(remote, "OnClientEvent", sent);
    }),
    FireAllClients: variadicAfter((remote: Node, args) => {
      requireSide("server", "FireAllClients can only be called from the server");
      const sent = NETWORK.copy(args);
      if (localPlayer()) send(remote, "OnClientEvent", sent);
    }),
  },
};

export const behaviours: Record<string, Behaviour> = {
  RemoteEvent: remoteEvent,
  UnreliableRemoteEvent: remoteEvent,
  RemoteFunction: {
    properties: {
      OnServerInvoke: callbackProperty("OnServerInvoke"),
      OnClientInvoke: callbackProperty("OnClientInvoke"),
    },
    methods: {
      InvokeServer: variadicAfter((remote: Node, args) =>
        invoke(remote, "OnServerInvoke", fromClient("InvokeServer", args), NETWORK),
      ),
      InvokeClient: variadicAfter((remote: Node, args) => {
        const player = recipient("InvokeClient", args[0]);
        if (player !== localPlayer()) {
          fail(`InvokeClient: ${player.name} has no client here, since only the local player does`);
        }
        return invoke(remote, "OnClientInvoke", NETWORK.copy(dropFirst(args)), NETWORK);
      }),
    },
  },
};
