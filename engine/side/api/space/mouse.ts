import { importModule } from "../../../host";
import { getProperty } from "../../tree/views";
import { cursor } from "../../gui/input/cursor";
import type { Behaviour } from "../../tree/behaviour";
import { createNode } from "../../tree/class";
import { handleOf } from "../../tree/handle";
import type { Node } from "../../tree/node";
import { topInset, viewportSize } from "../../gui/layout/viewport";
import { localPlayer, plays } from "../../tree/role";

/** Only the local player has one. */
export function mouseOf(player: Node): Instance | undefined {
  if (player !== localPlayer() || !plays("client")) return undefined;
  return handleOf((cursor.playerMouse ??= createNode("PlayerMouse", "Instance")));
}

const pointing = () => importModule<typeof import("./pointing")>("side/api/space/pointing");

const hit = () => pointing().hitAlong(pointing().mouseRay());
const target = (): Instance | undefined => handleOf(hit()?.part);
const hitFrame = (): CFrame => alongRay(hit()?.distance ?? pointing().MOUSE_REACH);

function alongRay(distance: number): CFrame {
  const { Origin, Direction } = pointing().mouseRay();
  return CFrame.lookAlong(Origin.add(Direction.mul(distance)), Direction);
}

function targetSurface(): Enum.NormalId {
  const found = hit();
  if (!found) return Enum.NormalId.Right;
  const normal = getProperty<CFrame>(found.part, "CFrame").VectorToObjectSpace(found.normal);
  const facing = (face: Enum.NormalId) => Vector3.FromNormalId(face).Dot(normal);
  return Enum.NormalId.GetEnumItems().reduce((best, face) =>
    facing(face) > facing(best) ? face : best,
  );
}

export const behaviours: Record<string, Behaviour> = {
  Mouse: {
    properties: {
      X: { get: () => math.floor(cursor.position?.X ?? 0) },
      Y: { get: () => math.floor(cursor.position?.Y ?? -topInset()) },
      ViewSizeX: { get: () => viewportSize().X },
      ViewSizeY: { get: () => viewportSize().Y - topInset() },
      UnitRay: { get: () => pointing().mouseRay() },
      Origin: { get: () => alongRay(0) },
      Hit: { get: hitFrame },
      hit: { get: hitFrame },
      Target: { get: target },
      target: { get: target },
      TargetSurface: { get: targetSurface },
      Icon: { initial: () => "" },
    },
  },
};
