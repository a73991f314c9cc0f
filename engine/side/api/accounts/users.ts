// Who users are, and what they may do.
import type { AccountMethod } from "../../../../types/harness";
import { type Account, accounts, userNamed, userOf } from "../../../cloud/accounts/users";
import { thisSide } from "../../../host";
import { stringArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { enumArgument } from "../../../values/enum-argument";
import type { Behaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";
import { localPlayer, plays, requireSide } from "../../tree/role";
import { writeProperty } from "../../tree/values";
import {
  integerArgument,
  listArgument,
  playerArgument,
  userIdArgument,
  userIdOf,
} from "../cloud/arguments";
import { nothing, recorded } from "../cloud/recorded";
import { isWithinRate, send } from "../cloud/requests";

const USUAL_POLICY = {
  AreAdsAllowed: true,
  ArePaidRandomItemsRestricted: false,
  IsContentSharingAllowed: true,
  IsEligibleToPurchaseCommerceProduct: true,
  IsEligibleToPurchaseSubscription: true,
  IsPaidItemTradingAllowed: true,
  IsPhotoToAvatarAllowed: true,
  IsSubjectToChinaPolicies: false,
};

/** Asks the backend about a user, who must exist. */
export function askAbout<Answer>(
  method: AccountMethod,
  userId: number,
  answer: (user: Account) => Answer,
): Answer {
  return send(accounts, { method, userId }, () => {
    const user = userOf(userId);
    return user.exists ? answer(user) : fail(`Players:${method}() failed: Unknown user`);
  });
}

/** A client may only ask about its own player. */
export function requireOwnUser(method: string, userId: number): void {
  const own = localPlayer();
  if (plays("server") || (own && userId === userIdOf(own))) return;
  fail(`On a client, ${method} can only be called for the local player`);
}

function askAboutPlayer<Answer>(
  method: AccountMethod,
  player: unknown,
  answer: (user: Account) => Answer,
) {
  const userId = userIdOf(playerArgument(player, 1));
  requireOwnUser(method, userId);
  return send(accounts, { method, userId }, () => answer(userOf(userId)));
}

function thumbnail(
  _: Node,
  user: unknown,
  kind: unknown,
  size: unknown,
): LuaTuple<[string, boolean]> {
  const userId = userIdArgument(user, 1);
  const { Name } = enumArgument("ThumbnailType", kind, 2);
  const shape = Name === "HeadShot" ? "AvatarHeadShot" : Name.gsub("Thumbnail", "")[0];
  const [width, height] = enumArgument("ThumbnailSize", size, 3).Name.match("(%d+)x(%d+)");
  const url = `rbxthumb://type=${shape}&id=${userId}&w=${width}&h=${height}`;
  return $tuple(
    askAbout("GetUserThumbnailAsync", userId, () => url),
    true,
  );
}

function userInfos(_: Node, given: unknown): object[] {
  const ids = listArgument(given, 1, userIdArgument);
  return send(accounts, { method: "GetUserInfosByUserIdsAsync" }, () => {
    const users = ids.map(userOf).filter((user) => user.exists);
    if (!users.every(() => isWithinRate(accounts, "user infos", 250))) {
      fail("HTTP 429 (Too Many Requests)");
    }
    return users.map(({ id, name, displayName, hasVerifiedBadge }) => ({
      Id: id,
      Username: name,
      DisplayName: displayName,
      HasVerifiedBadge: hasVerifiedBadge,
    }));
  });
}

export const methods: Behaviour["methods"] = {
  GetNameFromUserIdAsync: (_, user) =>
    askAbout("GetNameFromUserIdAsync", userIdArgument(user, 1), ({ name }) => name),
  GetUserIdFromNameAsync: (_, value) => {
    const name = stringArgument(value, 1);
    const user = send(accounts, { method: "GetUserIdFromNameAsync" }, () => userNamed(name));
    return user?.id ?? fail("Players:GetUserIdFromNameAsync() failed: Unknown user");
  },
  GetUserThumbnailAsync: thumbnail,
  GetProfileConfigurationFromUserIdAsync: (_, user) => {
    requireSide(
      "server",
      "GetProfileConfigurationFromUserIdAsync can only be called by the server",
    );
    return askAbout("GetProfileConfigurationFromUserIdAsync", userIdArgument(user, 1), () => ({}));
  },
  IsVerified: (player) => {
    requireSide("server", "IsVerified can only be called by the server");
    return userOf(userIdOf(player)).isVerified && !thisSide.server?.isStudio;
  },
  GetCountryRegionForPlayerAsync: (_, player) =>
    askAboutPlayer("GetCountryRegionForPlayerAsync", player, ({ country }) => country),
  SetAccountAge: (player, days) => writeProperty(player, "AccountAge", integerArgument(days, 1)),
  ...recorded({ PromptAgeCheck: nothing }),
};

export const behaviours: Record<string, Behaviour> = {
  UserService: {
    methods: {
      GetUserInfosByUserIdsAsync: userInfos,
      GetUserFromGlobalUserIdAsync: (_, id) => {
        requireSide("server", "GetUserFromGlobalUserIdAsync can only be called by the server");
        return askAbout("GetUserFromGlobalUserIdAsync", integerArgument(id, 1), (user) =>
          User.fromId(user.id),
        );
      },
    },
  },
  PolicyService: {
    methods: {
      GetPolicyInfoForPlayerAsync: (_, player) =>
        askAboutPlayer("GetPolicyInfoForPlayerAsync", player, ({ policy }) => ({
          ...USUAL_POLICY,
          AllowedExternalLinkReferences: [],
          ...policy,
        })),
      CanViewBrandProjectAsync: (_, player, project) => {
        requireSide("server", "CanViewBrandProjectAsync can only be called by the server");
        stringArgument(project, 2);
        return askAboutPlayer(
          "CanViewBrandProjectAsync",
          player,
          ({ policy }) => policy.AreAdsAllowed !== false,
        );
      },
    },
  },
};
