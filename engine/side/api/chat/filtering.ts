import { chat, filterText } from "../../../cloud/text-filter";
import { stringArgument } from "../../../kernel/arguments";
import type { Behaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";
import { requireSide } from "../../tree/role";
import { describedBy } from "../cloud/answers";
import { integerArgument } from "../cloud/arguments";
import { send, travel } from "../cloud/requests";
import { requirePresent } from "./permissions";

export function filterFrom(userId: number, text: string): string {
  requireSide("server", "Text can only be filtered by the server");
  return send(chat, { method: "FilterStringAsync", userId }, () => {
    requirePresent(userId);
    return filterText(text);
  });
}

export const methods: Behaviour["methods"] = {
  FilterStringAsync: (_, given, user) => {
    const text = stringArgument(given, 1);
    return describedBy("TextFilterResult", {}, filterFrom(integerArgument(user, 2), text));
  },
};

function filtered(result: Node): unknown {
  travel(chat);
  return result.state;
}

function filteredFor(result: Node, user: unknown): unknown {
  integerArgument(user, 1);
  return filtered(result);
}

export const behaviours: Record<string, Behaviour> = {
  TextFilterResult: {
    methods: {
      GetChatForUserAsync: filteredFor,
      GetNonChatStringForBroadcastAsync: filtered,
      GetNonChatStringForUserAsync: filteredFor,
    },
  },
};
