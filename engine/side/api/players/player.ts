import { pivotOf } from "../../space/pivots";
import { SAME, startingAs, withViews } from "../../tree/views";
import { importModule } from "../../../host";
import type { Behaviour } from "../../tree/behaviour";
import { nodeBehind } from "../../tree/handle";
import { destroy } from "../../tree/hierarchy";
import { childNamed, type Node } from "../../tree/node";
import { typedArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { after } from "../../tree/work";
import { characterOf, loadCharacter, setCharacter } from "./characters";
import { leave } from "./sessions";
import { requireSide } from "../../tree/role";
import { setTeam, setTeamColor } from "./teams";

function load(player: Node): void {
  requireSide("server", "LoadCharacter can only be called by the backend server");
  if (!player.parent) fail("LoadCharacter can only be called when Player is in the world");
  loadCharacter(player);
}

function distanceFrom(player: Node, value: unknown): number {
  const point = typedArgument("Vector3", value, 1);
  const character = characterOf(player);
  const head = character && childNamed(character, "Head");
  return head ? pivotOf(head).Position.sub(point).Magnitude : 0;
}

const userId = withViews("UserId", { userId: SAME });
userId.UserId.initial = () => 0;

export const behaviours: Record<string, Behaviour> = {
  Player: {
    properties: {
      ...userId,
      ...startingAs({
        AccountAge: 0,
        AutoJumpEnabled: true,
        CameraMaxZoomDistance: 400,
        CameraMinZoomDistance: 0.5,
        CanLoadCharacterAppearance: true,
        CharacterAppearanceId: 0,
        DevEnableMouseLock: true,
        DisplayName: "",
        FollowUserId: 0,
        GameplayPaused: false,
        HasRobloxSubscription: false,
        HasVerifiedBadge: false,
        HealthDisplayDistance: 100,
        LocaleId: "en-us",
        NameDisplayDistance: 100,
        Neutral: true,
        PartyId: "",
      }),
      CameraMode: { initial: () => Enum.CameraMode.Classic },
      DevCameraOcclusionMode: { initial: () => Enum.DevCameraOcclusionMode.Zoom },
      DevComputerCameraMode: { initial: () => Enum.DevComputerCameraMovementMode.UserChoice },
      DevComputerMovementMode: { initial: () => Enum.DevComputerMovementMode.UserChoice },
      DevTouchCameraMode: { initial: () => Enum.DevTouchCameraMovementMode.UserChoice },
      DevTouchMovementMode: { initial: () => Enum.DevTouchMovementMode.UserChoice },
      MembershipType: { initial: () => Enum.MembershipType.None },
      Character: { set: setCharacter },
      Team: { set: (player, team: unknown) => setTeam(player, nodeBehind(team)) },
      TeamColor: { initial: () => BrickColor.White(), set: setTeamColor },
    },
    methods: {
      Kick: (player) => {
        after(0, () => leave(player, Enum.PlayerExitReason.CreatorKick));
      },
      Destroy: (player) => {
        leave(player, Enum.PlayerExitReason.Unknown);
        destroy(player);
      },
      LoadCharacter: load,
      LoadCharacterAsync: load,
      HasAppearanceLoaded: (player) => characterOf(player) !== undefined,
      DistanceFromCharacter: distanceFrom,
      GetMouse: (player) =>
        importModule<typeof import("../classes/mouse")>("side/api/classes/mouse").mouseOf(player),
      GetJoinData: () => ({}),
      GetNetworkPing: () => 0,
    },
  },
};
