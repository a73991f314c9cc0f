// The ways to teleport that came before `TeleportAsync`.
import { teleports } from "../../../cloud/teleports";
import { stringArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { pack } from "../../../kernel/varargs";
import type { Behaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";
import { tellServer } from "../../tree/peers";
import { localPlayer, plays, requireSide } from "../../tree/role";
import { playerArgument } from "../cloud/arguments";
import { pause } from "../cloud/requests";
import { setTeleportGui } from "./arrival";
import { depart, type Plan, STEP_SECONDS } from "./journeys";
import { copyData } from "./options";
import { placeArgument, playersArgument, request } from "./service";

function planFor(destination: Plan["destination"], spawnName: unknown, data: unknown): Plan {
  return { destination, spawnName: stringArgument(spawnName ?? "", 2), data: copyData(data) };
}

/** A client may teleport its own player. */
function teleportOne(given: unknown, position: number, plan: Plan, gui: unknown): void {
  const own = plays("client") ? localPlayer() : undefined;
  const player = given === undefined && own ? own : playerArgument(given, position);
  if (player === own && gui !== undefined) setTeleportGui(gui);
  if (plays("server")) return depart([player], plan);
  if (player !== own) fail("A client can only teleport its own player");
  tellServer<typeof import("./journeys")>("side/api/teleports/journeys", "hearRequest", pack(plan));
}

function teleportParty(_: Node, place: unknown, list: unknown, data: unknown): string {
  const plan = planFor({ placeId: placeArgument(place) }, "", data);
  const players = playersArgument(list, 2);
  request({ method: "TeleportAsync", placeId: plan.destination.placeId }, () =>
    depart(players, plan),
  );
  // By then a server has been chosen.
  pause(STEP_SECONDS + teleports.latency);
  return plan.destination.jobId ?? "";
}

export const behaviours: Record<string, Behaviour> = {
  TeleportService: {
    methods: {
      TeleportPartyAsync: teleportParty,
      Teleport: (_, place, player, data, gui) =>
        teleportOne(player, 2, planFor({ placeId: placeArgument(place) }, "", data), gui),
      TeleportToSpawnByName: (_, place, spawnName, player, data, gui) =>
        teleportOne(player, 3, planFor({ placeId: placeArgument(place) }, spawnName, data), gui),
      TeleportToPlaceInstance: (_, place, job, player, spawnName, data, gui) => {
        const destination = { placeId: placeArgument(place), jobId: stringArgument(job, 2) };
        teleportOne(player, 3, planFor(destination, spawnName, data), gui);
      },
      TeleportToPrivateServer: (_, place, code, players, spawnName, data) => {
        requireSide("server", "TeleportToPrivateServer can only be called from the server");
        const destination = { placeId: placeArgument(place), accessCode: stringArgument(code, 2) };
        depart(playersArgument(players, 3), planFor(destination, spawnName, data));
      },
    },
  },
};
