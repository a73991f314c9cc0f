import type { Behaviour, PropertyBehaviour } from "../../tree/behaviour";
import { handleOf, handlesOf, nodeArgument } from "../../tree/handle";
import { numberArgument } from "../../../kernel/arguments";
import { allPlayers, playerWith } from "../../tree/roster";
import { localPlayer, plays } from "../../tree/role";

const ownPlayer: PropertyBehaviour = {
  get: () => (plays("client") ? handleOf(localPlayer()) : undefined),
};
const playerCount: PropertyBehaviour = { get: () => allPlayers().size() };
const listPlayers = (): Instance[] => handlesOf(allPlayers());

export const behaviours: Record<string, Behaviour> = {
  Players: {
    properties: {
      LocalPlayer: ownPlayer,
      localPlayer: ownPlayer,
      NumPlayers: playerCount,
      numPlayers: playerCount,
    },
    methods: {
      GetPlayers: listPlayers,
      players: listPlayers,
      GetPlayerByUserId: (_, id) => handleOf(playerWith("UserId", numberArgument(id, 1))),
      GetPlayerFromCharacter: (_, model) =>
        model === undefined
          ? undefined
          : handleOf(playerWith("Character", handleOf(nodeArgument(model, 1)))),
    },
  },
};
