// Who may chat with whom.
import type { ChatMethod } from "../../../../types/harness";
import { userOf } from "../../../cloud/accounts/users";
import { chat } from "../../../cloud/text-filter";
import { fail } from "../../../kernel/errors";
import type { Behaviour } from "../../tree/behaviour";
import { requireSide } from "../../tree/role";
import { playerWith } from "../../tree/roster";
import { requireOwnUser } from "../accounts/users";
import { listArgument, playerArgument, userIdArgument, userIdOf } from "../cloud/arguments";
import { send } from "../cloud/requests";

export function requirePresent(userId: number): number {
  return playerWith("UserId", userId) ? userId : fail(`The user ${userId} is not in this server`);
}

const canChat = (userId: number) => userOf(requirePresent(userId)).canChat;

function ask<Answer>(method: ChatMethod, userId: number | undefined, answer: () => Answer): Answer {
  if (method === "CanUserChatAsync") requireOwnUser(method, userId!);
  else requireSide("server", `${method} can only be called from the server`);
  return send(chat, { method, userId }, answer);
}

export const methods: Behaviour["methods"] = {
  CanUserChatAsync: (_, user) => {
    const userId = userIdArgument(user, 1);
    return ask("CanUserChatAsync", userId, () => canChat(userId));
  },
  CanUsersChatAsync: (_, from, to) => {
    const ids = [userIdArgument(from, 1), userIdArgument(to, 2)];
    return ask("CanUsersChatAsync", ids[0], () => ids.map(requirePresent).every(canChat));
  },
  CanUsersDirectChatAsync: (_, requester, others) => {
    const userId = userIdArgument(requester, 1);
    const ids = listArgument(others, 2, userIdArgument);
    return ask("CanUsersDirectChatAsync", userId, () =>
      canChat(userId) ? ids.filter(canChat) : [],
    );
  },
  GetChatGroupsAsync: (_, players) => {
    const ids = listArgument(players, 1, playerArgument).map(userIdOf);
    return ask("GetChatGroupsAsync", undefined, () =>
      ids.map((id) => (canChat(id) ? ["everyone"] : [])),
    );
  },
};
