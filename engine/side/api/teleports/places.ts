import { placeIdOf } from "../../../cloud/presence";
import { placeExists, places, teleports } from "../../../cloud/teleports";
import { thisSide } from "../../../host";
import type { Behaviour } from "../../tree/behaviour";
import { pagesOfList } from "../cloud/pages";
import { travel } from "../cloud/requests";

/** This place, and those of the same game that a test has described. */
function listPlaces(): object[] {
  travel(teleports);
  const ids = new Set([placeIdOf(thisSide)]);
  for (const [id, { isOtherGame }] of places) if (placeExists(id) && !isOtherGame) ids.add(id);
  return [...ids].sort().map((id) => ({ Name: `Place ${id}`, PlaceId: id }));
}

export const behaviours: Record<string, Behaviour> = {
  AssetService: {
    methods: { GetGamePlacesAsync: () => pagesOfList("StandardPages", 10, listPlaces) },
  },
};
