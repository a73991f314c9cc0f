import type { TeleportHarness, TeleportRequest } from "../../../types/harness";
import { departures, expected, places, type Refusal, teleports } from "../../cloud/teleports";
import { DEFAULT_PLACE_ID, GAME_ID } from "../../game/servers";
import { REFUSALS } from "../../side/api/teleports/journeys";
import { copyData } from "../../side/api/teleports/options";
import { checkNumber } from "../../values/datatypes/arguments";
import { checkOneOf, checkSettings, namesOf, serviceHarness } from "./common";

const PLACE_OPTIONS = [
  ["mocks", "table"],
  ["isOtherProject", "boolean"],
  ["isOtherGame", "boolean"],
  ["exists", "boolean"],
];
const ARRIVAL_OPTIONS = [
  ["sourcePlaceId", "number"],
  ["members", "table"],
  ["data", "table", "string", "number", "boolean", "buffer"],
];

export const service: TeleportHarness = {
  ...serviceHarness<TeleportRequest, Refusal>(teleports, {
    methods: ["TeleportAsync", "ReserveServerAsync", "GetPlayerPlaceInstanceAsync", "Departure"],
    fields: [
      ["placeId", "number"],
      ["userId", "number"],
    ],
    defaultCode: "Failure",
    textOf: (code, message) => {
      checkOneOf(code, namesOf(REFUSALS), "The option code of fail");
      return message ?? REFUSALS[code];
    },
  }),
  setPlace: (placeId, options) => {
    places.set(
      checkNumber(placeId, 1, "setPlace"),
      table.clone(checkSettings(options, 2, PLACE_OPTIONS, "setPlace")),
    );
  },
  setArrival: (user, options) => {
    const userId = checkNumber(user, 1, "setArrival");
    const {
      data,
      members,
      sourcePlaceId = DEFAULT_PLACE_ID,
    } = checkSettings(options, 2, ARRIVAL_OPTIONS, "setArrival");
    const source = { placeId: sourcePlaceId, gameId: GAME_ID };
    expected.set(userId, {
      userId,
      source,
      members,
      data: copyData(data),
      spawnName: "",
      destination: { placeId: 0 },
    });
  },
  departures: () =>
    departures.map(({ userId, data, destination: { placeId, accessCode } }) => ({
      userId,
      placeId,
      accessCode,
      data: copyData(data),
    })),
};
