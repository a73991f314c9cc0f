// Every world loads this module, so it imports only what is loaded already.
import { thisSide } from "../../../host";
import { fail } from "../../../kernel/errors";
import { addCloser } from "../../scripts/closers";
import type { Behaviour, PropertyBehaviour } from "../../tree/behaviour";
import { handleOf } from "../../tree/handle";
import { getService } from "../../tree/place";
import { plays } from "../../tree/role";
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
const { server } = thisSide;
const privateServerId: PropertyBehaviour = {
  initial: () => (server && plays("server") ? server.privateServerId : ""),
};

function service(className: string): PropertyBehaviour {
  return { get: () => handleOf(getService(className)) };
}

export const behaviours: Record<string, Behaviour> = {
  // The spec's own world is a place that has not been published.
  DataModel: {
    created: (root) => {
      root.impliedChild = (name) => (IMPLIED_SERVICES.has(name) ? getService(name) : undefined);
    },
    properties: {
      CreatorId: zero,
      CreatorType: { initial: () => Enum.CreatorType.User },
      GameId: { initial: () => server?.gameId ?? 0 },
      Genre: { initial: () => Enum.Genre.All },
      JobId: { initial: () => server?.jobId ?? "" },
      MatchmakingType: { initial: () => Enum.MatchmakingType.Default },
      PlaceId: { initial: () => server?.placeId ?? 0 },
      PlaceVersion: { initial: () => (server ? 1 : 0) },
      PrivateServerId: privateServerId,
      PrivateServerOwnerId: zero,
      VIPServerId: privateServerId,
      VIPServerOwnerId: zero,
      RunService: service("RunService"),
      Workspace: service("Workspace"),
      workspace: service("Workspace"),
      lighting: service("Lighting"),
    },
    methods: {
      IsLoaded: (root) => root.state !== "loading",
      BindToClose: (_, callback) => {
        if (thisSide.kind === "client") fail("BindToClose can only be called on the server.");
        addCloser(functionArgument(callback, 1));
      },
      SetPlaceId: (node, id) => writeProperty(node, "PlaceId", numberArgument(id, 1)),
      SetUniverseId: (node, id) => writeProperty(node, "GameId", numberArgument(id, 1)),
    },
  },
};
