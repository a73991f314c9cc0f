import type { Behaviour, PropertyBehaviour } from "../../tree/behaviour";
import { handleOf, handlesOf, nodeArgument } from "../../tree/handle";
import { readProperty } from "../../tree/values";
import { numberArgument, stringArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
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
      GetNameFromUserIdAsync: (_, id) =>
        playerWith("UserId", numberArgument(id, 1))?.name ??
        fail("Players:GetNameFromUserIdAsync() failed: Unknown user"),
      GetUserIdFromNameAsync: (_, value) => {
        const name = stringArgument(value, 1).lower();
        const player = allPlayers().find((each) => each.name.lower() === name);
        if (player) return readProperty(player, "UserId");
        fail("Players:GetUserIdFromNameAsync() failed: Unknown user");
      },
    },
  },
};
