import type { AccountMethod, AccountRequest } from "../../../../types/harness";
import { awardsOf, badgeOf } from "../../../cloud/accounts/badges";
import { accounts } from "../../../cloud/accounts/users";
import { visitOf } from "../../../cloud/presence";
import { thisSide } from "../../../host";
import { unixTime } from "../../../kernel/clock";
import { fail } from "../../../kernel/errors";
import type { Behaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";
import { requireSide } from "../../tree/role";
import { integerArgument, listArgument, userIdArgument } from "../cloud/arguments";
import { isWithinRate, send } from "../cloud/requests";
import { requireOwnUser } from "./users";

/** Requests a minute: a base, and more for each player. */
type Rate = [base: number, perPlayer: number];
const SINGLE: Rate = [50, 35];
const BATCH: Rate = [10, 5];

function request<Answer>(facts: AccountRequest, rate: Rate, serve: () => Answer): Answer {
  requireOwnUser(facts.method, facts.userId!);
  return send(accounts, facts, () =>
    isWithinRate(accounts, facts.method, rate[0], rate[1])
      ? serve()
      : fail(`${facts.method} failed: HTTP 429 (Too Many Requests)`),
  );
}

function award(_: Node, user: unknown, badge: unknown): boolean {
  requireSide("server", "Sorry, badges can only be awarded by Roblox game servers.");
  const userId = userIdArgument(user, 1);
  const id = integerArgument(badge, 2);
  return request({ method: "AwardBadgeAsync", userId, id }, SINGLE, () => {
    const { exists, isEnabled } = badgeOf(id);
    if (!exists || !isEnabled || !visitOf(userId, thisSide) || awardsOf(userId).has(id))
      return false;
    awardsOf(userId).set(id, math.floor(unixTime()));
    return true;
  });
}

function has(_: Node, user: unknown, badge: unknown): boolean {
  const userId = userIdArgument(user, 1);
  const id = integerArgument(badge, 2);
  return request({ method: "UserHasBadgeAsync", userId, id }, SINGLE, () =>
    awardsOf(userId).has(id),
  );
}

function batch(
  method: AccountMethod,
  most: number,
  present: (id: number, time: number) => defined,
) {
  return (_: Node, user: unknown, badges: unknown) => {
    const userId = userIdArgument(user, 1);
    const ids = listArgument(badges, 2, integerArgument);
    if (ids.size() > most) fail(`${method} takes at most ${most} badges, got ${ids.size()}`);
    return request({ method, userId }, BATCH, () => {
      const awards = awardsOf(userId);
      return ids.filter((id) => awards.has(id)).map((id) => present(id, awards.get(id)!));
    });
  };
}

function fetchBadge(badge: unknown) {
  const id = integerArgument(badge, 1);
  return send(accounts, { method: "GetBadgeInfoAsync", id }, () => badgeOf(id));
}

export const behaviours: Record<string, Behaviour> = {
  BadgeService: {
    methods: {
      AwardBadge: award,
      AwardBadgeAsync: award,
      UserHasBadge: has,
      UserHasBadgeAsync: has,
      CheckUserBadgesAsync: batch("CheckUserBadgesAsync", 10, (id) => id),
      GetUserBadgesAsync: batch("GetUserBadgesAsync", 100, (id, time) => ({
        BadgeId: id,
        AwardedDate: DateTime.fromUnixTimestamp(time),
      })),
      GetBadgeInfoAsync: (_, badge) => {
        const { name, description, iconId, isEnabled, exists } = fetchBadge(badge);
        if (!exists) fail("GetBadgeInfoAsync failed: HTTP 404 (Not Found)");
        return { Name: name, Description: description, IconImageId: iconId, IsEnabled: isEnabled };
      },
      IsDisabled: (_, badge) => !fetchBadge(badge).isEnabled,
      IsLegal: (_, badge) => fetchBadge(badge).exists,
    },
  },
};
