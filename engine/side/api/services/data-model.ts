// Every world loads this module, so it imports only what is loaded already.
import { addCloser } from "../../scripts/closers";
import type { Behaviour, PropertyBehaviour } from "../../tree/behaviour";
import { handleOf } from "../../tree/handle";
import { getService } from "../../tree/place";
import { writeProperty } from "../../tree/values";
import { functionArgument, numberArgument } from "../../../kernel/arguments";

/** Any real place has these too, besides those that `src/world/standard-services.ts` adds. */
const IMPLIED_SERVICES = new Set([
  "Chat",
  "CollectionService",
  "Debris",
  "HttpService",
  "LocalizationService",
  "LogService",
  "MaterialService",
  "TestService",
  "TextChatService",
  "TweenService",
]);

const zero: PropertyBehaviour = { initial: () => 0 };
const empty: PropertyBehaviour = { initial: () => "" };

function service(className: string): PropertyBehaviour {
  return { get: () => handleOf(getService(className)) };
}

export const behaviours: Record<string, Behaviour> = {
  // The values are those of a place that has not been published.
  DataModel: {
    created: (root) => {
      root.impliedChild = (name) => (IMPLIED_SERVICES.has(name) ? getService(name) : undefined);
    },
    properties: {
      CreatorId: zero,
      CreatorType: { initial: () => Enum.CreatorType.User },
      GameId: zero,
      Genre: { initial: () => Enum.Genre.All },
      JobId: empty,
      MatchmakingType: { initial: () => Enum.MatchmakingType.Default },
      PlaceId: zero,
      PlaceVersion: zero,
      PrivateServerId: empty,
      PrivateServerOwnerId: zero,
      VIPServerId: empty,
      VIPServerOwnerId: zero,
      RunService: service("RunService"),
      Workspace: service("Workspace"),
      workspace: service("Workspace"),
      lighting: service("Lighting"),
    },
    methods: {
      IsLoaded: () => true,
      BindToClose: (_, callback) => addCloser(functionArgument(callback, 1)),
      SetPlaceId: (node, id) => writeProperty(node, "PlaceId", numberArgument(id, 1)),
      SetUniverseId: (node, id) => writeProperty(node, "GameId", numberArgument(id, 1)),
    },
  },
};
