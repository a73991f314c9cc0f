// The server's half of chat: who may speak, filtering, and who hears.
import { chat, filterText } from "../../../cloud/text-filter";
import { luauUtf8 } from "../../../kernel/builtins";
import { pack } from "../../../kernel/varargs";
import type { Behaviour } from "../../tree/behaviour";
import { fireEvent } from "../../tree/events";
import { handleOf, nodeBehind } from "../../tree/handle";
import type { Node } from "../../tree/node";
import { tellClient } from "../../tree/peers";
import { requireSide } from "../../tree/role";
import { playerWith } from "../../tree/roster";
import { readProperty, writeProperty } from "../../tree/values";
import { playerArgument, userIdArgument, userIdOf } from "../cloud/arguments";
import { inBackground, send, travel } from "../cloud/requests";
import { addSource, commandIn, sourceFor, sourcesOf } from "./channels";
import { redirection } from "./commands";
import { consult, escapeRichText, messageOf, type Said } from "./messages";

const MAX_LENGTH = 200;

function tell(player: Node, said: Said, isCommand?: boolean): void {
  tellClient<typeof import("./client")>(
    player,
    "side/api/chat/client",
    "hear",
    pack(said, isCommand),
  );
}

function fits(text: string): boolean {
  return ((luauUtf8.len(text)[0] as number | undefined) ?? math.huge) <= MAX_LENGTH;
}

function broadcast(sender: Node, channel: Node | undefined, draft: Said): void {
  const source = channel && sourceFor(channel, sender);
  const refuse = (status: Said["status"]) =>
    tell(sender, { ...draft, status, text: "", metadata: "" });
  if (!source || !readProperty<boolean>(source, "CanSend"))
    return refuse("InvalidTextChannelPermissions");
  if (!fits(draft.text) || !fits(draft.metadata)) return refuse("MessageTooLong");
  const request = { method: "SendAsync", userId: userIdOf(sender) };
  const [isFiltered, text] = pcall(() => send(chat, request, () => filterText(draft.text)));
  if (!isFiltered) return refuse("TextFilterFailed");
  const said: Said = {
    ...draft,
    status: "Success",
    text: escapeRichText(text),
    channel: handleOf(channel),
    source: handleOf(source),
  };
  const message = handleOf(messageOf(said));
  for (const listener of sourcesOf(channel)) {
    const player = playerWith("UserId", userIdOf(listener));
    const verdict = consult(channel, "ShouldDeliverCallback", message, handleOf(listener), true);
    const isWanted = verdict !== undefined && verdict !== false;
    if (player && (isWanted || player === sender)) tell(player, said);
  }
}

export function hear(handle: Player, draft: Said): void {
  const sender = nodeBehind(handle)!;
  const channel = nodeBehind(draft.channel);
  const source = channel && sourceFor(channel, sender);
  const command = source && commandIn(draft.text);
  if (source && readProperty<boolean>(source, "CanSend"))
    fireEvent(sender, "Chatted", pack(draft.text, undefined));
  inBackground(() => {
    if (!command) return broadcast(sender, channel, draft);
    fireEvent(command, "Triggered", pack(handleOf(source), draft.text));
    const [other, text] = redirection(command, sender, draft.text);
    if (other && text !== "") broadcast(sender, other, { ...draft, text });
    else tell(sender, { ...draft, status: "Success" }, true);
  });
}

export const methods: Behaviour["methods"] = {
  AddUserAsync: (channel, user) => {
    requireSide("server", "TextChannel:AddUserAsync can only be called from the server");
    const userId = userIdArgument(user, 1);
    travel(chat);
    const player = playerWith("UserId", userId);
    const known = player && sourceFor(channel, player);
    const source = player && addSource(channel, player);
    return $tuple(handleOf(source), source !== known);
  },
  SetDirectChatRequester: (channel, requester) => {
    requireSide("server", "TextChannel:SetDirectChatRequester can only be called from the server");
    addSource(channel, playerArgument(requester, 1));
    writeProperty(channel, "DirectChatRequester", requester);
  },
};
