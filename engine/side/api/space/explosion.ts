import { spawnThread } from "../../../kernel/threads";
import { pack } from "../../../kernel/varargs";
import { toFloat32 } from "../../../values/float32";
import { isProtected } from "../../space/characters/limbs";
import { follow, worldOf } from "../../space/follow";
import { assemblyOf, positionOf } from "../../space/parts/assemblies";
import { breakJoints } from "../../space/parts/breaking";
import { weightOf } from "../../space/parts/frames";
import { applyImpulse } from "../../space/parts/impulses";
import { sizeOf } from "../../space/parts/solids";
import { limited, UP, ZERO } from "../../space/poses";
import { requireSpace } from "../../space/world/native";
import { ballAt, overlapping, Volume } from "../../space/world/queries";
import type { Behaviour } from "../../tree/behaviour";
import { fireEvent } from "../../tree/events";
import { handleOf } from "../../tree/handle";
import { setParent } from "../../tree/hierarchy";
import type { Node } from "../../tree/node";
import { isLive } from "../../tree/role";
import { readProperty } from "../../tree/values";
import { after } from "../../tree/work";

const SECONDS_SHOWN = 3;
const LARGEST_RADIUS = 100;

/** The impulse of one unit of pressure on one square stud. The default throws a brick at about 150. */
const IMPULSE = 1.5e-4;
const FASTEST_THROW = 1000;

function throwPart(part: Node, centre: Vector3, pressure: number): void {
  const assembly = assemblyOf(part);
  if (!assembly || assembly.isAnchored || (assembly.root.node.origin && !assembly.isOwnedHere))
    return;
  const { X, Y, Z } = sizeOf(part);
  const away = positionOf(part).sub(centre);
  const impulse = (away.Magnitude > 1e-3 ? away.Unit : UP).mul(
    (pressure * IMPULSE * (X * Y + X * Z + Y * Z)) / 3,
  );
  applyImpulse(assembly, limited(impulse, FASTEST_THROW * weightOf(assembly).mass), ZERO);
}

function explode(explosion: Node): void {
  const world = worldOf(explosion);
  if (world?.class.name !== "Workspace") return;
  requireSpace("Explosion");
  const centre = readProperty<Vector3>(explosion, "Position");
  const radius = math.clamp(readProperty(explosion, "BlastRadius"), 0, LARGEST_RADIUS);
  const pressure = readProperty<number>(explosion, "BlastPressure");
  const within = (reach: number) =>
    overlapping(world, ballAt(centre, reach), 0, Volume.Exact, () => true);
  const parts = within(radius);
  const distances = parts.map((part) => toFloat32(positionOf(part).sub(centre).Magnitude));
  if (pressure > 0 && !explosion.origin) {
    const share = math.min(readProperty<number>(explosion, "DestroyJointRadiusPercent"), 1);
    if (share > 0)
      breakJoints(within(radius * share).filter((part) => !part.origin && !isProtected(part)));
    for (const part of parts) if (!isProtected(part)) throwPart(part, centre, pressure);
  }
  parts.forEach((part, index) =>
    fireEvent(explosion, "Hit", pack(handleOf(part), distances[index])),
  );
}

function setOff(explosion: Node): void {
  if (!isLive || explosion.state === true || !worldOf(explosion)) return;
  explosion.state = true;
  after(0, () => spawnThread(explode, pack(explosion)));
  if (explosion.origin) return;
  after(SECONDS_SHOWN, () => {
    explosion.state = undefined;
    if (!explosion.isDestroyed) setParent(explosion, undefined);
  });
}

follow("Explosion", { moved: setOff });

export const behaviours: Record<string, Behaviour> = {
  Explosion: { created: (explosion) => explosion.placeId !== undefined && setOff(explosion) },
};
