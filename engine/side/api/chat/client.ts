// A client's half of chat: sending, and showing what arrives.
import { newUuid } from "../../../cloud/ids";
import { chat } from "../../../cloud/text-filter";
import { stringArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { suspend, wake } from "../../../kernel/threads";
import { pack } from "../../../kernel/varargs";
import type { Behaviour } from "../../tree/behaviour";
import { fireEvent } from "../../tree/events";
import { handleOf, nodeArgument, nodeBehind } from "../../tree/handle";
import { isA, type Node } from "../../tree/node";
import { tellServer } from "../../tree/peers";
import { isLive, localPlayer, requireSide } from "../../tree/role";
import { readProperty, storeProperty } from "../../tree/values";
import { describedBy } from "../cloud/answers";
import { userIdOf } from "../cloud/arguments";
import { inBackground } from "../cloud/requests";
import { chatService, commandIn, sourceFor } from "./channels";
import { playerNamedIn } from "./commands";
import { consult, escapeRichText, messageOf, type Said } from "./messages";

const WINDOW_STYLE = [
  "FontFace",
  "TextColor3",
  "TextSize",
  "TextStrokeColor3",
  "TextStrokeTransparency",
];

/** The messages of the chat window, oldest first. */
export const shown: Node[] = [];
const muted = new Set<number>();
const senders = new Map<string, thread>();

if (!isLive) chat.onClear.push(() => shown.clear());

function restyle(message: Node, answer: unknown): void {
  const properties = nodeBehind(answer);
  if (!properties || !isA(properties, "TextChatMessageProperties")) return;
  for (const name of ["PrefixText", "Text", "Translation"]) {
    const text = readProperty(properties, name);
    if (text !== "") storeProperty(message, name, text);
  }
}

/** The message, once the game's callbacks have had their say. */
function prepare(said: Said): Node {
  const message = messageOf(said);
  const handle = handleOf(message);
  const channel = nodeBehind(said.channel);
  restyle(message, consult(chatService(), "OnIncomingMessage", handle));
  if (channel) restyle(message, consult(channel, "OnIncomingMessage", handle));
  restyle(message, consult(chatService(), "OnChatWindowAdded", handle));
  if (said.source) consult(chatService(), "OnBubbleAdded", handle);
  return message;
}

function show(said: Said): Instance {
  const message = prepare(said);
  const args = pack(handleOf(message));
  if (said.status === "Success") shown.push(message);
  if (said.channel) fireEvent(nodeBehind(said.channel)!, "MessageReceived", args);
  fireEvent(chatService(), "MessageReceived", args);
  return handleOf(message);
}

/** A message from the server. A command only answers its sender. */
export function hear(said: Said, isCommand?: boolean): void {
  if (said.source && muted.has(userIdOf(nodeBehind(said.source)!))) return;
  inBackground(() => {
    const message = isCommand ? handleOf(messageOf(said)) : show(said);
    const sender = senders.get(said.id);
    senders.delete(said.id);
    if (sender) wake(sender, pack(message));
  });
}

function runOwnCommand({ name }: Node, text: string): void {
  const [other] = playerNamedIn(text);
  if (name === "RBXClearCommand") shown.clear();
  if (!other || other === localPlayer()) return;
  if (name === "RBXMuteCommand") muted.add(userIdOf(other));
  if (name === "RBXUnmuteCommand") muted.delete(userIdOf(other));
}

export function sendAsync(channel: Node, given: unknown, extra: unknown): unknown {
  requireSide("client", "TextChannel:SendAsync can only be called from the client");
  const text = stringArgument(given, 1);
  const player = localPlayer() ?? fail("TextChannel:SendAsync needs a local player");
  const said: Said = {
    id: newUuid(),
    text,
    metadata: stringArgument(extra ?? "", 2),
    status: "Sending",
    channel: handleOf(channel),
    source: handleOf(sourceFor(channel, player)),
    speaker: readProperty(player, "DisplayName"),
  };
  const command = said.source && commandIn(text);
  if (command) {
    runOwnCommand(command, text);
    // The spec's own world is also the server, and must hear it once.
    if (isLive) fireEvent(command, "Triggered", pack(said.source, text));
  } else {
    fireEvent(
      chatService(),
      "SendingMessage",
      pack(handleOf(prepare({ ...said, text: escapeRichText(text) }))),
    );
  }
  senders.set(said.id, coroutine.running());
  tellServer<typeof import("./server")>("side/api/chat/server", "hear", pack(said));
  return suspend()[0];
}

function localMessage(text: unknown, position: number, metadata?: unknown): Said {
  requireSide("client", "Only a client can display a chat message");
  return {
    id: newUuid(),
    text: stringArgument(text, position),
    metadata: stringArgument(metadata ?? "", 2),
    status: "Success",
  };
}

export const methods: Behaviour["methods"] = {
  SendAsync: sendAsync,
  DisplaySystemMessage: (channel, text, metadata) =>
    show({ ...localMessage(text, 1, metadata), channel: handleOf(channel) }),
  DisplayBubble: (service, adornee, text) => {
    nodeArgument(adornee, 1);
    const message = handleOf(messageOf(localMessage(text, 2)));
    consult(service, "OnBubbleAdded", message, adornee);
    fireEvent(service, "BubbleDisplayed", pack(adornee, message));
  },
  DeriveNewMessageProperties: (window) => {
    const style: Record<string, unknown> = {};
    for (const name of WINDOW_STYLE) style[name] = readProperty(window, name);
    return describedBy("ChatWindowMessageProperties", style);
  },
};
