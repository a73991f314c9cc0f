// One DataModel plays server and client at once, unless a test chooses one of them.
import type { Side } from "../../../types/harness";
import type { Node } from "./node";
import { fail } from "../../kernel/errors";

let side: Side = "both";
let player: Node | undefined;

export function chooseSide(chosen: Side): void {
  side = chosen;
}

export function plays(wanted: "server" | "client"): boolean {
  return side === "both" || side === wanted;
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
