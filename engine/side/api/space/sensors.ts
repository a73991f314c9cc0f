// Parts that act when a character touches them.
import { importModule, thisSide } from "../../../host";
import { fail } from "../../../kernel/errors";
import { follow } from "../../space/follow";
import { markStale } from "../../space/parts/records";
import { notePresence } from "../../space/world/present";
import type { Behaviour } from "../../tree/behaviour";
import { nodeArgument } from "../../tree/handle";
import { isA, type Node } from "../../tree/node";
import { readProperty, writeProperty } from "../../tree/values";

const seats = () =>
  importModule<typeof import("../../space/characters/seats")>("side/space/characters/seats");

const seat: Behaviour = {
  created: (node) => {
    if (thisSide.kind === "server") node.onTouch = (_, other) => seats().seatTouched(node, other);
  },
  properties: { Occupant: { initial: () => undefined } },
  methods: {
    Sit: (node, value) => {
      const humanoid = nodeArgument(value, 1);
      if (!isA(humanoid, "Humanoid")) fail("Sit must be given a Humanoid");
      seats().sit(node, humanoid);
    },
  },
};

function watchSpawn(spawn: Node): void {
  if (thisSide.kind !== "server" || !readProperty<boolean>(spawn, "AllowTeamChangeOnTouch")) return;
  spawn.onTouch = (_, other) =>
    importModule<typeof import("./spawning")>("side/api/space/spawning").changeTeam(spawn, other);
  if (spawn.part) markStale(spawn.part);
}

follow("SpawnLocation", { moved: notePresence });

export const behaviours: Record<string, Behaviour> = {
  Seat: seat,
  VehicleSeat: seat,
  SpawnLocation: {
    created: (spawn) => {
      notePresence(spawn);
      watchSpawn(spawn);
    },
    properties: {
      AllowTeamChangeOnTouch: {
        set: (spawn, isAllowed) => {
          writeProperty(spawn, "AllowTeamChangeOnTouch", isAllowed);
          watchSpawn(spawn);
        },
      },
    },
  },
};
