// The `Chat` service, which came before TextChatService.
import { functionArgument, stringArgument } from "../../../kernel/arguments";
import { apply, dropFirst, pack, spread, variadicAfter } from "../../../kernel/varargs";
import { enumArgument } from "../../../values/enum-argument";
import type { Behaviour } from "../../tree/behaviour";
import { fireEvent } from "../../tree/events";
import { nodeArgument } from "../../tree/handle";
import type { Node } from "../../tree/node";
import { plays } from "../../tree/role";
import { fireOnBothSides } from "../cloud/answers";
import { playerArgument, userIdOf } from "../cloud/arguments";
import { nothing, recorded } from "../cloud/recorded";
import { filterFrom } from "./filtering";

const callbacks = new Map<EnumItem, Callback>();

const kindArgument = (value: unknown) => enumArgument("ChatCallbackType", value, 1);

function filter(_: Node, given: unknown, player: unknown): string {
  const text = stringArgument(given, 1);
  return filterFrom(userIdOf(playerArgument(player, 2)), text);
}

function say(service: Node, speaker: unknown, text: unknown, color: unknown): void {
  nodeArgument(speaker, 1);
  const args = pack(
    speaker,
    stringArgument(text, 2),
    enumArgument("ChatColor", color ?? "Blue", 3),
  );
  if (plays("server")) fireOnBothSides("Chat", "Chatted", args);
  else fireEvent(service, "Chatted", args);
}

export const methods: Behaviour["methods"] = {
  ...recorded({ Chat: say, SetBubbleChatSettings: nothing }),
  FilterStringAsync: filter,
  FilterStringForBroadcast: filter,
  FilterStringForPlayerAsync: filter,
  RegisterChatCallback: (_, kind, callback) => {
    callbacks.set(kindArgument(kind), functionArgument(callback, 2));
  },
  InvokeChatCallback: variadicAfter((_: Node, args) => {
    const callback = callbacks.get(kindArgument(args[0]));
    return spread(callback ? apply(callback, dropFirst(args)) : dropFirst(args));
  }),
};
