// Every server has a TextChatService, so all that it does loads on demand.
import { importModule, thisSide } from "../../../host";
import type { Behaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";
import { startingAs } from "../../tree/views";
import { methodsFrom } from "../lazy-methods";

const defaults = () => importModule<typeof import("./defaults")>("side/api/chat/defaults");

function created(service: Node): void {
  if (thisSide.kind === "server") defaults().furnish(service);
  if (thisSide.kind === "own")
    service.impliedChild = (name) => defaults().furnishFor(service, name);
}

export const behaviours: Record<string, Behaviour> = {
  TextChatService: {
    created,
    properties: {
      ...startingAs({ ChatTranslationEnabled: false }),
      // Roblox has retired the older chat.
      ChatVersion: { initial: () => Enum.ChatVersion.TextChatService },
    },
    methods: {
      ...methodsFrom("chat/permissions", [
        "CanUserChatAsync",
        "CanUsersChatAsync",
        "CanUsersDirectChatAsync",
        "GetChatGroupsAsync",
      ]),
      ...methodsFrom("chat/client", ["DisplayBubble"]),
    },
  },
  TextChannel: {
    properties: { DirectChatRequester: { initial: () => undefined } },
    methods: {
      ...methodsFrom("chat/server", ["AddUserAsync", "SetDirectChatRequester"]),
      ...methodsFrom("chat/client", ["DisplaySystemMessage", "SendAsync"]),
    },
  },
  TextSource: { properties: startingAs({ CanSend: true, UserId: 0 }) },
  ChatInputBarConfiguration: { properties: startingAs({ IsFocused: false }) },
  ChatWindowConfiguration: { methods: methodsFrom("chat/client", ["DeriveNewMessageProperties"]) },
  TextChatConfigurations: {
    properties: {
      AbsolutePosition: { initial: () => Vector2.zero },
      AbsoluteSize: { initial: () => Vector2.zero },
    },
  },
  TextChatMessage: { properties: startingAs({ Translation: "" }) },
  TextChatMessageProperties: {
    properties: startingAs({ PrefixText: "", Text: "", Translation: "" }),
  },
  TextService: { methods: methodsFrom("chat/filtering", ["FilterStringAsync"]) },
  Chat: {
    methods: {
      ...methodsFrom("chat/permissions", ["CanUserChatAsync", "CanUsersChatAsync"]),
      ...methodsFrom("chat/older-chat", [
        "Chat",
        "FilterStringAsync",
        "FilterStringForBroadcast",
        "FilterStringForPlayerAsync",
        "InvokeChatCallback",
        "RegisterChatCallback",
        "SetBubbleChatSettings",
      ]),
    },
  },
};
