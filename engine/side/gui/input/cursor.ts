// Where the mouse is, apart from what it does, so that asking loads no hit testing.
import { fireEvent } from "../../tree/events";
import type { Node } from "../../tree/node";
import { currentFrame } from "../../../kernel/clock";
import { pack } from "../../../kernel/varargs";

interface Cursor {
  /** In the coordinates of `AbsolutePosition`. A finger moves it too. Unset until something does. */
  position?: Vector2;
  /** The local player's Mouse, once a script has asked for it. */
  playerMouse?: Node;
}

export const cursor: Cursor = {};

/** Each hears of every input last, with its `gameProcessedEvent`. */
export const inputObservers: Array<(input: Node, isProcessed: boolean) => void> = [];

/** Set once there may be a SurfaceGui or a BillboardGui. */
export const behindScreen: { objectsAt?: (x: number, y: number) => Node[] } = {};

let travel = { frame: 0, delta: Vector2.zero };

/** How far the locked mouse has been pushed in this frame. */
export function lockedTravel(): Vector2 {
  return travel.frame === currentFrame() ? travel.delta : Vector2.zero;
}

export function addLockedTravel(delta: Vector2): void {
  travel = { frame: currentFrame(), delta: lockedTravel().add(delta) };
}

export function fireMouseEvent(event: string): void {
  if (cursor.playerMouse) fireEvent(cursor.playerMouse, event, pack());
}
