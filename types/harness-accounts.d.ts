// The type of `harness.accounts`.
import type { ServiceHarness, UserTarget } from "./harness-services";

export interface UserOptions {
  name?: string;
  displayName?: string;
  exists?: boolean;
  /** In days. */
  accountAge?: number;
  localeId?: string;
  country?: string;
  isPremium?: boolean;
  hasRobloxSubscription?: boolean;
  hasVerifiedBadge?: boolean;
  isVerified?: boolean;
  canChat?: boolean;
  /** From 1 to 1000. */
  priceLevel?: number;
  /** Fields of `PolicyService:GetPolicyInfoForPlayerAsync`. */
  policy?: Record<string, unknown>;
  /** Properties of the user's `HumanoidDescription`. */
  avatar?: Record<string, unknown>;
}

export interface GroupRole {
  name: string;
  rank: number;
}

export interface GroupOptions {
  name?: string;
  description?: string;
  emblemId?: number;
  ownerId?: number;
  roles?: GroupRole[];
  allies?: number[];
  enemies?: number[];
  exists?: boolean;
}

export interface BadgeOptions {
  name?: string;
  description?: string;
  iconId?: number;
  isEnabled?: boolean;
  exists?: boolean;
}

export type AccountMethod =
  | "ApplyDescriptionAsync"
  | "AwardBadgeAsync"
  | "BanAsync"
  | "CanSendGameInviteAsync"
  | "CanViewBrandProjectAsync"
  | "CheckUserBadgesAsync"
  | "GetAlliesAsync"
  | "GetBadgeInfoAsync"
  | "GetBanHistoryAsync"
  | "GetCountryRegionForPlayerAsync"
  | "GetEnemiesAsync"
  | "GetFriendsAsync"
  | "GetFriendsOnlineAsync"
  | "GetFriendsWhoPlayedAsync"
  | "GetGroupInfoAsync"
  | "GetGroupsAsync"
  | "GetHumanoidDescriptionFromOutfitIdAsync"
  | "GetHumanoidDescriptionFromUserIdAsync"
  | "GetNameFromUserIdAsync"
  | "GetPolicyInfoForPlayerAsync"
  | "GetProfileConfigurationFromUserIdAsync"
  | "GetRankInGroupAsync"
  | "GetRoleInGroupAsync"
  | "GetRolesInGroupAsync"
  | "GetTranslatorAsync"
  | "GetUserBadgesAsync"
  | "GetUserFromGlobalUserIdAsync"
  | "GetUserIdFromNameAsync"
  | "GetUserInfosByUserIdsAsync"
  | "GetUserThumbnailAsync"
  | "IsFriendsWithAsync"
  | "IsInGroupAsync"
  | "PromptJoinAsync"
  | "UnbanAsync"
  | "UserHasBadgeAsync";

export interface AccountRequest {
  method: AccountMethod;
  userId?: number;
  /** Of the badge, the group, the outfit or the other user. */
  id?: number;
}

export interface AccountHarness extends ServiceHarness<AccountRequest> {
  /** A Player takes its properties from here as it joins. */
  setUser: (user: UserTarget, options: UserOptions) => void;
  setFriends: (user: UserTarget, other: UserTarget, areFriends?: boolean) => void;
  setGroup: (groupId: number, options: GroupOptions) => void;
  /** From 1 to 255, or 0 for no member. */
  setRank: (user: UserTarget, groupId: number, rank: number) => void;
  setBadge: (badgeId: number, options: BadgeOptions) => void;
  setAwarded: (user: UserTarget, badgeId: number, isAwarded?: boolean) => void;
  /** The ids of a user's badges, in order. */
  badges: (user: UserTarget) => number[];
  /** From the whole game, or also from the place that is given. */
  isBanned: (user: UserTarget, placeId?: number) => boolean;
}
