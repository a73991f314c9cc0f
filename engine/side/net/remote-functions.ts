import { requireArgument } from "../../kernel/arguments";
import { fail } from "../../kernel/errors";
import { type Args, dropFirst, pack, prepend, variadicAfter } from "../../kernel/varargs";
import type { Behaviour } from "../tree/behaviour";
import { watchChanges } from "../tree/changes";
import { handleOf, nodeBehind } from "../tree/handle";
import { fullNameOf, type Node } from "../tree/node";
import { type Message, network } from "../tree/peers";
import { isLive, localPlayer } from "../tree/role";
import { type Answer, awaitAnswer, callbackProperty, serve } from "./invocation";
import { payloadOf } from "./payloads";
import { isInert, playerBehind, requireClient, requireServer } from "./remotes";
import { reportCall } from "./traffic";

interface Call {
  remote: Node;
  /** Whose client was asked. Absent where the server was. */
  player: Node | undefined;
  respond: (answer: Answer) => void;
}

const unanswered = new Map<number, Call>();
let callsMade = 0;

function message(handler: string, args: Args): Message {
  return { module: "side/net/remote-functions", handler, args, isCopied: true };
}

export function serveClient(player: Player, handle: unknown, id: number, args: Args): void {
  const remote = nodeBehind(handle);
  if (!remote) return;
  serve(remote, "OnServerInvoke", prepend(player, args), payloadOf, (answer) =>
    network.transport.toClients(nodeBehind(player), message("hearServer", pack(id, answer))),
  );
}

export function serveServer(handle: unknown, id: number, args: Args): void {
  const remote = nodeBehind(handle);
  if (!remote) return;
  serve(remote, "OnClientInvoke", args, payloadOf, (answer) =>
    network.transport.toServer(message("hearClient", pack(id, answer))),
  );
}

export function hearServer(id: number, answer: Answer): void {
  const call = unanswered.get(id);
  unanswered.delete(id);
  call?.respond(answer);
}

export function hearClient(_: Player, id: number, answer: Answer): void {
  hearServer(id, answer);
}

function disconnected(player: Node, remote: Node): string {
  return `Player ${player.name} disconnected during remote call to ${fullNameOf(remote)}`;
}

watchChanges({
  afterMove: (node) => {
    if (node.class.name !== "Player" || node.parent) return;
    const ids = [...unanswered].filter(([, call]) => call.player === node).map(([id]) => id);
    for (const id of ids.sort()) hearServer(id, disconnected(node, unanswered.get(id)!.remote));
  },
});

function call(remote: Node, player: Node | undefined, payload: Args): LuaTuple<unknown[]> {
  if (!coroutine.isyieldable()) fail("thread is not yieldable");
  const method = player ? "InvokeClient" : "InvokeServer";
  return awaitAnswer(remote, method, (respond) => {
    if (isInert(remote)) return;
    reportCall(remote, method, payload, player);
    const id = ++callsMade;
    unanswered.set(id, { remote, player, respond });
    const args = pack(handleOf(remote), id, payload);
    if (player) network.transport.toClients(player, message("serveServer", args));
    else network.transport.toServer(message("serveClient", args));
  });
}

function invokeServer(remote: Node, args: Args): LuaTuple<unknown[]> {
  const payload = payloadOf(args);
  if (!isInert(remote)) requireClient("InvokeServer");
  return call(remote, undefined, payload);
}

function invokeClient(remote: Node, args: Args): LuaTuple<unknown[]> {
  const payload = payloadOf(dropFirst(args));
  requireArgument(args[0], 1);
  const player =
    playerBehind(args[0]) ?? fail("Argument 1 is invalid: expected 'Player' instance type");
  if (!isInert(remote)) requireServer("InvokeClient");
  if (!isLive && player !== localPlayer()) {
    fail(`InvokeClient: ${player.name} has no client here, since only the local player does`);
  }
  if (!player.parent) fail(disconnected(player, remote));
  return call(remote, player, payload);
}

export const behaviours: Record<string, Behaviour> = {
  RemoteFunction: {
    properties: {
      OnServerInvoke: callbackProperty("OnServerInvoke"),
      OnClientInvoke: callbackProperty("OnClientInvoke"),
    },
    methods: {
      InvokeServer: variadicAfter(invokeServer),
      InvokeClient: variadicAfter(invokeClient),
    },
  },
};
