// What services add to the classes that every game loads. Nothing here may import much.
import type { Behaviour } from "../../tree/behaviour";
import { readProperty } from "../../tree/values";
import { startingAs } from "../../tree/views";
import { methodsFrom } from "../lazy-methods";

export const behaviours: Record<string, Behaviour> = {
  Players: {
    properties: startingAs({ BubbleChat: false, ClassicChat: true }),
    methods: {
      ...methodsFrom("accounts/users", [
        "GetNameFromUserIdAsync",
        "GetUserIdFromNameAsync",
        "GetUserThumbnailAsync",
        "GetProfileConfigurationFromUserIdAsync",
      ]),
      ...methodsFrom("accounts/friends", ["GetFriendsAsync"]),
      ...methodsFrom("accounts/bans", ["BanAsync", "UnbanAsync", "GetBanHistoryAsync"]),
      ...methodsFrom("avatars/players", [
        "CreateHumanoidModelFromDescription[Async]",
        "CreateHumanoidModelFromUserId[Async]",
        "GetCharacterAppearanceAsync",
        "GetCharacterAppearanceInfoAsync",
        "GetHumanoidDescriptionFromOutfitId[Async]",
        "GetHumanoidDescriptionFromUserId[Async]",
      ]),
    },
  },
  Player: {
    properties: {
      ...startingAs({ CharacterAppearance: "", DataComplexity: 0, DataReady: true }),
      AgeChecked: { initial: () => Enum.AgeCheckStatus.Unchecked },
      User: { get: (player) => User.fromId(readProperty(player, "UserId")) },
    },
    methods: {
      ...methodsFrom("accounts/users", ["IsVerified", "PromptAgeCheck", "SetAccountAge"]),
      ...methodsFrom("accounts/friends", [
        "GetFriendsOnline[Async]",
        "GetFriendsWhoPlayedAsync",
        "IsBestFriendsWith",
        "IsFriendsWith[Async]",
      ]),
      ...methodsFrom("accounts/groups", [
        "GetRankInGroup[Async]",
        "GetRoleInGroup[Async]",
        "IsInGroup[Async]",
      ]),
      ...methodsFrom("accounts/saved-values", [
        "LoadBoolean",
        "LoadInstance",
        "LoadNumber",
        "LoadString",
        "SaveBoolean",
        "SaveInstance",
        "SaveNumber",
        "SaveString",
        "WaitForDataReady",
      ]),
      ...methodsFrom("avatars/players", [
        "ClearCachedAvatarAppearance",
        "ClearCharacterAppearance",
        "LoadCharacterAppearance",
        "LoadCharacterWithHumanoidDescription[Async]",
      ]),
      ...methodsFrom("players/controls", [
        "AddReplicationFocus",
        "GetCameraState",
        "Move",
        "RemoveReplicationFocus",
        "RequestStreamAroundAsync",
      ]),
      ...methodsFrom("teleports/arrival", ["GetJoinData"]),
    },
  },
  Humanoid: {
    methods: methodsFrom("avatars/applying", [
      "ApplyDescription[Async]",
      "ApplyDescriptionReset[Async]",
      "GetAppliedDescription",
    ]),
  },
  LocalizationService: {
    methods: {
      ...methodsFrom("accounts/users", ["GetCountryRegionForPlayerAsync"]),
      ...methodsFrom("localization/service", [
        "GetCorescriptLocalizations",
        "GetTableEntries",
        "GetTranslatorForLocaleAsync",
        "GetTranslatorForPlayer",
        "GetTranslatorForPlayerAsync",
      ]),
    },
  },
  StarterGui: {
    methods: methodsFrom("services/core-gui", [
      "GetCore",
      "GetCoreGuiEnabled",
      "SetCore",
      "SetCoreGuiEnabled",
    ]),
  },
  PlayerGui: {
    methods: methodsFrom("services/core-gui", ["GetTopbarTransparency", "SetTopbarTransparency"]),
  },
  Lighting: { properties: { ShadowColor: { initial: () => Color3.fromRGB(178, 178, 183) } } },
  ParticleEmitter: {
    properties: startingAs({ VelocitySpread: 0 }),
    methods: methodsFrom("classes/effects", ["Clear", "Emit"]),
  },
  Terrain: { methods: methodsFrom("classes/effects", ["Clear"]) },
  Trail: { methods: methodsFrom("classes/effects", ["Clear"]) },
};
