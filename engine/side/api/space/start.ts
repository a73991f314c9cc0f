// Starts physics on a server or client of a started game.
import { importModule, thisSide } from "../../../host";
import { physics } from "../../../kernel/physics";
import { hasSpace } from "../../space/world/native";
import type { Node } from "../../tree/node";

export function start(world: Node): void {
  if (physics.isPaused) return;
  if (!hasSpace) {
    const standing = importModule<typeof import("../../space/simulation/standing")>(
      "side/space/simulation/standing",
    );
    return standing.refuseLooseParts(world);
  }
  importModule<typeof import("../../space/simulation/simulation")>(
    "side/space/simulation/simulation",
  ).simulate(world);
  importModule("side/space/characters/walking");
  importModule("side/space/characters/seats");
  if (thisSide.kind === "client") importModule("side/api/space/controls");
}
