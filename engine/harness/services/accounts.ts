import type { AccountHarness, AccountMethod, AccountRequest } from "../../../types/harness";
import { awardsOf, describeBadge } from "../../cloud/accounts/badges";
import { activeBan } from "../../cloud/accounts/bans";
import { describeGroup, setRank } from "../../cloud/accounts/groups";
import { accounts, describeUser, setFriend } from "../../cloud/accounts/users";
import { unixTime } from "../../kernel/clock";
import { fail } from "../../kernel/errors";
import { checkNumber } from "../../values/datatypes/arguments";
import { checkSettings, checkUser, HTTP_ERRORS, serviceHarness } from "./common";

const METHODS: AccountMethod[] = [
  "ApplyDescriptionAsync",
  "AwardBadgeAsync",
  "BanAsync",
  "CanSendGameInviteAsync",
  "CanViewBrandProjectAsync",
  "CheckUserBadgesAsync",
  "GetAlliesAsync",
  "GetBadgeInfoAsync",
  "GetBanHistoryAsync",
  "GetCountryRegionForPlayerAsync",
  "GetEnemiesAsync",
  "GetFriendsAsync",
  "GetFriendsOnlineAsync",
  "GetFriendsWhoPlayedAsync",
  "GetGroupInfoAsync",
  "GetGroupsAsync",
  "GetHumanoidDescriptionFromOutfitIdAsync",
  "GetHumanoidDescriptionFromUserIdAsync",
  "GetNameFromUserIdAsync",
  "GetPolicyInfoForPlayerAsync",
  "GetProfileConfigurationFromUserIdAsync",
  "GetRankInGroupAsync",
  "GetRoleInGroupAsync",
  "GetRolesInGroupAsync",
  "GetTranslatorAsync",
  "GetUserBadgesAsync",
  "GetUserFromGlobalUserIdAsync",
  "GetUserIdFromNameAsync",
  "GetUserInfosByUserIdsAsync",
  "GetUserThumbnailAsync",
  "IsFriendsWithAsync",
  "IsInGroupAsync",
  "PromptJoinAsync",
  "UnbanAsync",
  "UserHasBadgeAsync",
];

const typed = (kind: string, names: string[]) => names.map((name) => [name, kind]);

const USER_OPTIONS = [
  ...typed("string", ["name", "displayName", "localeId", "country"]),
  ...typed("number", ["accountAge", "priceLevel"]),
  ...typed("boolean", ["isPremium", "hasRobloxSubscription", "hasVerifiedBadge"]),
  ...typed("boolean", ["isVerified", "canChat", "exists"]),
  ...typed("table", ["policy", "avatar"]),
];

const LISTING = [...typed("string", ["name", "description"]), ["exists", "boolean"]];
const GROUP_OPTIONS = [
  ...LISTING,
  ...typed("number", ["emblemId", "ownerId"]),
  ...typed("table", ["roles", "allies", "enemies"]),
];
const BADGE_OPTIONS = [...LISTING, ["iconId", "number"], ["isEnabled", "boolean"]];

export const service: AccountHarness = {
  ...serviceHarness<AccountRequest, number>(accounts, {
    ...HTTP_ERRORS,
    methods: METHODS,
    fields: typed("number", ["userId", "id"]),
  }),
  setUser: (user, options) =>
    describeUser(checkUser(user, 1, "setUser"), checkSettings(options, 2, USER_OPTIONS, "setUser")),
  setFriends: (user, other, areFriends) => {
    const first = checkUser(user, 1, "setFriends");
    const second = checkUser(other, 2, "setFriends");
    setFriend(first, second, areFriends !== false);
    setFriend(second, first, areFriends !== false);
  },
  setGroup: (id, options) =>
    describeGroup(
      checkNumber(id, 1, "setGroup"),
      checkSettings(options, 2, GROUP_OPTIONS, "setGroup"),
    ),
  setRank: (user, groupId, given) => {
    const rank = checkNumber(given, 3, "setRank");
    if (!(rank >= 0 && rank <= 255 && rank % 1 === 0))
      fail(`A rank is a whole number from 0 to 255, got ${rank}`);
    setRank(checkUser(user, 1, "setRank"), checkNumber(groupId, 2, "setRank"), rank);
  },
  setBadge: (id, options) =>
    describeBadge(
      checkNumber(id, 1, "setBadge"),
      checkSettings(options, 2, BADGE_OPTIONS, "setBadge"),
    ),
  setAwarded: (user, badge, isAwarded) => {
    const awards = awardsOf(checkUser(user, 1, "setAwarded"));
    const id = checkNumber(badge, 2, "setAwarded");
    if (isAwarded === false) awards.delete(id);
    else awards.set(id, math.floor(unixTime()));
  },
  badges: (user) => [...awardsOf(checkUser(user, 1, "badges"))].map(([id]) => id).sort(),
  isBanned: (user, placeId) =>
    activeBan(checkUser(user, 1, "isBanned"), placeId ?? 0) !== undefined,
};
