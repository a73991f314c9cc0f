// A player's way out of this server, which can fail long after the call has returned.
import { activeBan } from "../../../cloud/accounts/bans";
import { receive } from "../../../cloud/backend";
import { placeIdOf } from "../../../cloud/presence";
import {
  departures,
  type Destination,
  type Journey,
  placeExists,
  type Refusal,
  reservations,
  teleports,
  transport,
} from "../../../cloud/teleports";
import { thisSide } from "../../../host";
import { pack } from "../../../kernel/varargs";
import { fireEvent } from "../../tree/events";
import { handleOf, nodeBehind } from "../../tree/handle";
import type { Node } from "../../tree/node";
import { tellClient } from "../../tree/peers";
import { getService } from "../../tree/place";
import { isLive } from "../../tree/role";
import { describedBy, fireOnBothSides } from "../cloud/answers";
import { userIdOf } from "../cloud/arguments";
import { inBackground, pause } from "../cloud/requests";
import { dismiss } from "../players/visits";
import { copyData } from "./options";

/** Finding a server takes this long, and so does reaching it. */
export const STEP_SECONDS = 1;

export const REFUSALS: Record<Refusal, string> = {
  Failure: "The teleport failed for an unknown reason.",
  Flooded: "Too many teleport requests have been made recently.",
  GameEnded: "The server has shut down.",
  GameFull: "The server is full.",
  GameNotFound: "The place could not be found.",
  IsTeleporting: "The player is already being teleported.",
  Unauthorized: "The player may not join this server.",
};

export type Plan = Pick<Journey, "destination" | "data" | "spawnName">;

const travelling = new WeakSet<Node>();

/** Each side makes its own options, with which a retry reaches the same server. */
export function hearFailure(
  player: Player | undefined,
  result: Refusal,
  message: string,
  { destination, data }: Plan,
): void {
  const { placeId, accessCode, jobId } = destination;
  const properties =
    accessCode !== undefined
      ? { ReservedServerAccessCode: accessCode }
      : { ServerInstanceId: jobId };
  const options = describedBy("TeleportOptions", properties, copyData(data));
  const args = pack(player, Enum.TeleportResult[result], message, placeId, options);
  fireEvent(getService("TeleportService")!, "TeleportInitFailed", args);
}

function announce(player: Node, state: Enum.TeleportState, { destination, spawnName }: Plan): void {
  fireOnBothSides(
    handleOf(player),
    "OnTeleport",
    pack(state, destination.placeId, spawnName),
    player,
  );
}

function refuse(player: Node, plan: Plan, result: Refusal, message = REFUSALS[result]): void {
  const handle = handleOf(player) as Player;
  if (result !== "IsTeleporting") announce(player, Enum.TeleportState.Failed, plan);
  const args = pack(handle, result, message, plan);
  if (isLive)
    tellClient<typeof import("./journeys")>(
      player,
      "side/api/teleports/journeys",
      "hearFailure",
      args,
    );
  hearFailure(handle, result, message, plan);
}

function obstacle(userId: number, { placeId, accessCode }: Destination): Refusal | undefined {
  if (thisSide.server?.isStudio) return "Failure";
  if (!placeExists(placeId)) return "GameNotFound";
  const isCodeWrong = accessCode !== undefined && reservations.get(accessCode)?.placeId !== placeId;
  return isCodeWrong || activeBan(userId, placeId) ? "Unauthorized" : undefined;
}

/** Returns why the player is still here, if they are. */
function travel(player: Node, journey: Journey): [Refusal, string?] | undefined {
  const { userId, destination } = journey;
  const handle = handleOf(player) as Player;
  const carrier = isLive ? transport.carrier : undefined;
  const fault = receive(teleports, { method: "Departure", userId, placeId: destination.placeId });
  if (journey.source) announce(player, Enum.TeleportState.RequestedFromServer, journey);
  announce(player, Enum.TeleportState.Started, journey);
  pause(STEP_SECONDS + teleports.latency);
  if (!player.parent) return undefined;
  const early = obstacle(userId, destination);
  if (early !== undefined) return [early];
  carrier?.book(handle, journey);
  if (fault) return [fault.code as Refusal, fault.text];
  announce(player, Enum.TeleportState.WaitingForServer, journey);
  announce(player, Enum.TeleportState.InProgress, journey);
  pause(STEP_SECONDS);
  if (!player.parent) return undefined;
  journey.luggage = player.visit?.luggage;
  const late = obstacle(userId, destination) ?? carrier?.carry(handle, journey);
  if (late !== undefined) return [late];
  departures.push(journey);
  if (!carrier) dismiss(player);
  return undefined;
}

/** Sends players off together. It returns at once. */
export function depart(players: Node[], plan: Plan, isTrusted = true): void {
  const source = { placeId: placeIdOf(thisSide), gameId: thisSide.server?.gameId ?? 0 };
  const members = players.size() > 1 ? players.map(userIdOf) : undefined;
  for (const player of players) {
    const journey = {
      ...plan,
      userId: userIdOf(player),
      members,
      source: isTrusted ? source : undefined,
    };
    inBackground(() => {
      if (!player.parent) return;
      if (travelling.has(player)) {
        pause(0);
        return refuse(player, plan, "IsTeleporting");
      }
      travelling.add(player);
      const refusal = travel(player, journey);
      travelling.delete(player);
      if (refusal) refuse(player, plan, refusal[0], refusal[1]);
    });
  }
}

/** A client has asked to be teleported. */
export function hearRequest(player: Player, plan: Plan): void {
  depart([nodeBehind(player)!], plan, false);
}
