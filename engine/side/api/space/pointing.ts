// What lies under a point of the screen.
import { cursor } from "../../gui/input/cursor";
import { topInset } from "../../gui/layout/viewport";
import { characterOf } from "../../space/characters/limbs";
import { referenceOf } from "../../space/parts/links";
import { filterFor } from "../../space/world/filters";
import { requireSpace } from "../../space/world/native";
import { castRay, type Hit } from "../../space/world/queries";
import { handlesOf } from "../../tree/handle";
import { getService } from "../../tree/place";
import { localPlayer } from "../../tree/role";
import { viewportToRay } from "./camera";
import { currentCamera } from "./following";

export const MOUSE_REACH = 10_000;

/** The point is in the coordinates of `AbsolutePosition`. */
export function rayThrough({ X, Y }: Vector2): Ray {
  return viewportToRay(currentCamera(), X, Y + topInset(), 0);
}

export function mouseRay(): Ray {
  return rayThrough(cursor.position ?? new Vector2(0, -topInset()));
}

/** The mouse sees through the player's own character, and through its TargetFilter. */
export function hitAlong({ Origin, Direction }: Ray): Hit | undefined {
  requireSpace("Mouse.Hit");
  const filter = cursor.playerMouse && referenceOf(cursor.playerMouse, "TargetFilter");
  const ignored = [characterOf(localPlayer()), filter].filterUndefined();
  return castRay(
    getService("Workspace")!,
    Origin,
    Direction.mul(MOUSE_REACH),
    filterFor({ ExcludeInstances: handlesOf(ignored) }),
  );
}
