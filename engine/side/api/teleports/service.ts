import type { TeleportRequest } from "../../../../types/harness";
import { placeIdOf, visitOf } from "../../../cloud/presence";
import { placeExists, places, reservations, reserve, teleports } from "../../../cloud/teleports";
import { thisSide } from "../../../host";
import { typedArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import type { Behaviour } from "../../tree/behaviour";
import { nodeBehind } from "../../tree/handle";
import type { Node } from "../../tree/node";
import { requireSide } from "../../tree/role";
import { readProperty } from "../../tree/values";
import { describedBy } from "../cloud/answers";
import {
  integerArgument,
  isPlayer,
  optionsArgument,
  playerArgument,
  userIdArgument,
} from "../cloud/arguments";
import { recorded } from "../cloud/recorded";
import { pause, send } from "../cloud/requests";
import { depart } from "./journeys";
import { copyData } from "./options";

const MAX_PLAYERS = 50;

export function placeArgument(value: unknown): number {
  const placeId = integerArgument(value, 1);
  return placeId >= 0 ? placeId : fail("Invalid placeId");
}

export function playersArgument(value: unknown, position: number): Node[] {
  const list = typedArgument("table", value, position) as defined[];
  if (list.isEmpty()) fail("Players empty");
  if (!list.every(isPlayer)) fail("List of players instances is incorrect");
  if (list.size() > MAX_PLAYERS) fail(`At most ${MAX_PLAYERS} players can be teleported together`);
  return list.map((player) => nodeBehind(player)!);
}

export function request<Result>(facts: TeleportRequest, serve: () => Result): Result {
  requireSide("server", `${facts.method} can only be called from the server`);
  return send(teleports, facts, () =>
    thisSide.server?.isStudio ? fail("HTTP 403 (Forbidden)") : serve(),
  );
}

function reserveIn(placeId: number) {
  const isOwn = placeExists(placeId) && !places.get(placeId)?.isOtherGame;
  return isOwn ? reserve(placeId) : fail("HTTP 403 (Forbidden): the place is not of this game");
}

function reserveServer(_: Node, place: unknown): LuaTuple<unknown[]> {
  const placeId = placeArgument(place);
  const { accessCode, privateServerId } = request({ method: "ReserveServerAsync", placeId }, () =>
    reserveIn(placeId),
  );
  return $tuple(accessCode, privateServerId);
}

function teleportAsync(
  _: Node,
  place: unknown,
  list: unknown,
  given: unknown,
): Instance | undefined {
  const placeId = placeArgument(place);
  const players = playersArgument(list, 2);
  const options = optionsArgument("TeleportOptions", given, 3);
  const text = (name: string) => {
    const value = options && readProperty<string>(options, name);
    return value !== "" ? value : undefined;
  };
  const code = text("ReservedServerAccessCode");
  const jobId = text("ServerInstanceId");
  const shouldReserve =
    options !== undefined && readProperty<boolean>(options, "ShouldReserveServer");
  if (
    [code !== undefined, jobId !== undefined, shouldReserve].filter((isSet) => isSet).size() > 1
  ) {
    fail(
      "Incompatible Parameters: set only one of ReservedServerAccessCode, ServerInstanceId and ShouldReserveServer",
    );
  }
  if (players.size() > 1 && places.get(placeId)?.isOtherGame) {
    fail("A group of players can only be teleported within one game");
  }
  const data = copyData(options?.state);
  const accessCode = request({ method: "TeleportAsync", placeId }, () => {
    const chosen = shouldReserve ? reserveIn(placeId).accessCode : code;
    depart(players, { destination: { placeId, accessCode: chosen, jobId }, data, spawnName: "" });
    return chosen;
  });
  const privateId = reservations.get(accessCode ?? "")?.privateServerId;
  return (
    options &&
    describedBy("TeleportAsyncResult", {
      ReservedServerAccessCode: accessCode,
      PrivateServerId: privateId,
    })
  );
}

function locate(_: Node, user: unknown): LuaTuple<unknown[]> {
  const userId = userIdArgument(user, 1);
  const { server } = request(
    { method: "GetPlayerPlaceInstanceAsync", userId },
    () => visitOf(userId) ?? fail("The user is not in this game"),
  );
  return $tuple(server === thisSide, "", placeIdOf(server), server.server?.jobId ?? "");
}

export const behaviours: Record<string, Behaviour> = {
  TeleportService: {
    methods: {
      TeleportAsync: teleportAsync,
      ReserveServer: reserveServer,
      ReserveServerAsync: reserveServer,
      GetPlayerPlaceInstanceAsync: locate,
      ...recorded({
        PromptExperienceDetailsAsync: (_, player) => {
          requireSide("client", "PromptExperienceDetailsAsync can only be called from the client");
          playerArgument(player, 1);
          pause(0);
          return Enum.PromptExperienceDetailsResult.PromptClosed;
        },
      }),
    },
  },
};
