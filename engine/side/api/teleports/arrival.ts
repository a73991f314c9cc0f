// What a player brings along from another server.
import { type Visit, visitOf } from "../../../cloud/presence";
import type { Luggage } from "../../../cloud/teleports";
import { thisSide } from "../../../host";
import { stringArgument } from "../../../kernel/arguments";
import { pack } from "../../../kernel/varargs";
import type { Behaviour } from "../../tree/behaviour";
import { createNode } from "../../tree/class";
import { fireEvent } from "../../tree/events";
import { anyNodeBehind, handleOf } from "../../tree/handle";
import { setParent } from "../../tree/hierarchy";
import { childrenOf, type Node } from "../../tree/node";
import { dataModel } from "../../tree/place";
import { localPlayer, plays, requireSide } from "../../tree/role";
import { storeProperty } from "../../tree/values";
import { after } from "../../tree/work";
import { instanceArgument, userIdOf } from "../cloud/arguments";
import { copyData } from "./options";

let arrivingGui: Instance | undefined;

function ownVisit(): Visit | undefined {
  const player = plays("client") ? localPlayer() : undefined;
  return player && visitOf(userIdOf(player), thisSide);
}

function luggage(): Luggage {
  const visit = ownVisit();
  return visit?.luggage ?? { settings: new Map() };
}

export function setTeleportGui(gui: unknown): void {
  luggage().gui = handleOf(instanceArgument("ScreenGui", gui, 1));
}

/** This side's copy of a tree that another made. References stay behind. */
function copyOver(original: Node): Node {
  const copy = createNode(original.class.name, original.name);
  original.values?.forEach((value, name) => {
    if (!typeIs(value, "Instance") && !typeIs(value, "function")) storeProperty(copy, name, value);
  });
  copy.attributes = original.attributes && table.clone(original.attributes);
  for (const child of childrenOf(original)) setParent(copyOver(child), copy);
  return copy;
}

function getArrivingGui(): Instance | undefined {
  const gui = anyNodeBehind(ownVisit()?.journey?.luggage?.gui);
  return gui && (arrivingGui ??= handleOf(copyOver(gui)));
}

function getData(): unknown {
  return copyData(ownVisit()?.journey?.data);
}

/** Only a script that runs while the client loads is in time for the event. */
function announceArrival(service: Node): void {
  if (thisSide.kind !== "client" || (handleOf(dataModel()) as DataModel).IsLoaded()) return;
  after(0, () => {
    if (!ownVisit()?.journey) return;
    fireEvent(service, "LocalPlayerArrivedFromTeleport", pack(getArrivingGui(), getData()));
  });
}

export const methods: Behaviour["methods"] = {
  GetJoinData: (player) => {
    const journey = plays("server") ? player.visit?.journey : undefined;
    if (!journey?.source) return {};
    const { source, members, data } = journey;
    return {
      SourceGameId: source.gameId,
      SourcePlaceId: source.placeId,
      Members: members && [...members],
      TeleportData: copyData(data),
    };
  },
};

export const behaviours: Record<string, Behaviour> = {
  TeleportService: {
    created: announceArrival,
    methods: {
      GetArrivingTeleportGui: getArrivingGui,
      GetLocalPlayerTeleportData: () => {
        requireSide("client", "GetLocalPlayerTeleportData can only be called from the client");
        return getData();
      },
      GetTeleportSetting: (_, name) => copyData(luggage().settings.get(stringArgument(name, 1))),
      SetTeleportSetting: (_, name, value) => {
        luggage().settings.set(stringArgument(name, 1), copyData(value));
      },
      SetTeleportGui: (_, gui) => setTeleportGui(gui),
    },
  },
};
