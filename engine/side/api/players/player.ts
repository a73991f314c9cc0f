import { pivotOf } from "../../space/pivots";
import { network, tellServer } from "../../tree/peers";
import { SAME, startingAs, withViews } from "../../tree/views";
import { importModule, thisSide } from "../../../host";
import type { Behaviour } from "../../tree/behaviour";
import { nodeBehind } from "../../tree/handle";
import { destroy } from "../../tree/hierarchy";
import { childNamed, type Node } from "../../tree/node";
import { typedArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { characterOf, loadCharacter, setCharacter } from "./characters";
import { localPlayer, plays, requireSide } from "../../tree/role";
import { writeProperty } from "../../tree/values";
import { setNeutral, setTeam, setTeamColor } from "./teams";

function load(player: Node): void {
  requireSide("server", "LoadCharacter can only be called by the backend server");
  if (!player.parent) fail("LoadCharacter can only be called when Player is in the world");
  loadCharacter(player);
}

type Visits = typeof import("./visits");

function kick(player: Node): void {
  if (plays("server")) importModule<Visits>("side/api/players/visits").kick(player);
  else if (player === localPlayer()) tellServer<Visits>("side/api/players/visits", "hearKick");
  else fail("Cannot kick a non-local Player from a LocalScript");
}

/** Seconds, there and back. */
function ping(player: Node): number {
  if (thisSide.kind !== "server") return 2 * (network.conditions?.latency ?? 0);
  const { linkOf } = importModule<typeof import("../../net/server")>("side/net/server");
  return 2 * (linkOf(player)?.conditions.latency ?? 0);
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
        PartyId: "",
      }),
      CameraMode: { initial: () => Enum.CameraMode.Classic },
      DevCameraOcclusionMode: { initial: () => Enum.DevCameraOcclusionMode.Zoom },
      DevComputerCameraMode: { initial: () => Enum.DevComputerCameraMovementMode.UserChoice },
      DevComputerMovementMode: { initial: () => Enum.DevComputerMovementMode.UserChoice },
      DevTouchCameraMode: { initial: () => Enum.DevTouchCameraMovementMode.UserChoice },
      DevTouchMovementMode: { initial: () => Enum.DevTouchMovementMode.UserChoice },
      MembershipType: { initial: () => Enum.MembershipType.None },
      Character: { set: (player, model) => setCharacter(player, model) },
      Team: { set: (player, team: unknown) => setTeam(player, nodeBehind(team)) },
      Neutral: {
        initial: () => true,
        set: setNeutral,
        receive: (player, isNeutral) => writeProperty(player, "Neutral", isNeutral),
      },
      TeamColor: { initial: () => BrickColor.White(), set: setTeamColor },
    },
    methods: {
      Kick: kick,
      Destroy: (player) => {
        if (!player.parent) player.isParentLocked = player.isDestroyed;
        destroy(player);
      },
      LoadCharacter: load,
      LoadCharacterAsync: load,
      HasAppearanceLoaded: (player) => characterOf(player) !== undefined,
      DistanceFromCharacter: distanceFrom,
      GetMouse: (player) =>
        importModule<typeof import("../space/mouse")>("side/api/space/mouse").mouseOf(player),
      GetNetworkPing: ping,
    },
  },
};
