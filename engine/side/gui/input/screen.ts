// The local player's screen: the only one that input reaches.
import type { Area } from "../display/area";
import { dataModel } from "../../tree/place";
import { childNamed, childrenOf, isA, isDescendantOf, type Node } from "../../tree/node";
import { insetArea, topInset } from "../layout/viewport";
import { localPlayer } from "../../tree/role";
import { type Args, pack } from "../../../kernel/varargs";

export function localPlayerGui(): Node | undefined {
  const player = localPlayer();
  return player && childrenOf(player).find((child) => isA(child, "PlayerGui"));
}

/** Front first. */
export function screenRoots(): Node[] {
  const roots: Node[] = [];
  const coreGui = childNamed(dataModel(), "CoreGui");
  const playerGui = localPlayerGui();
  if (coreGui) roots.push(coreGui);
  if (playerGui) roots.push(playerGui);
  return roots;
}

export function isInPlayerGui(node: Node): boolean {
  const root = localPlayerGui();
  return root !== undefined && (node === root || isDescendantOf(node, root));
}

/** With the top bar, which lies above the origin of `AbsolutePosition`. */
export const screenArea = (): Area => insetArea("None");

/** Unlike an InputObject's position, the `x` and `y` of events count from the top of the screen. */
export function screenArgs({ x, y }: { x: number; y: number }): Args {
  return pack(math.floor(x), math.floor(y + topInset()));
}

/** From the top of the screen to the coordinates of `AbsolutePosition`. Only a player has a top bar. */
export function fromScreen(point: Vector2): Vector2 {
  // What is above the screen must not land on what a top bar would have left room for.
  return localPlayer() || point.Y < 0 ? point.sub(new Vector2(0, topInset())) : point;
}
