// Whether this side is a server or a client. The spec's own world plays both, unless a test chooses.
import type { Side as Role } from "../../../types/harness";
import { thisSide } from "../../host";
import { fail } from "../../kernel/errors";
import type { Node } from "./node";

/** True on the servers and clients of a started game. */
export const isLive = thisSide.kind !== "own";

/** The spec's own world is Studio's, unless the project says that its tests run elsewhere. */
export const ownWorld = { isStudio: true };

let role: Role = thisSide.kind === "own" ? "both" : thisSide.kind;
let player: Node | undefined;

export function chooseSide(chosen: Role): void {
  role = chosen;
}

export function plays(wanted: "server" | "client"): boolean {
  return role === "both" || role === wanted;
}

export function requireSide(wanted: "server" | "client", refusal: string): void {
  if (!plays(wanted)) fail(refusal);
}

/** The player whose client this is, whichever side is being played. */
export function localPlayer(): Node | undefined {
  return player;
}

export function chooseLocalPlayer(chosen: Node | undefined): void {
  player = chosen;
}
