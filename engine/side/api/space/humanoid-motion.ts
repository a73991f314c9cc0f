import { importModule } from "../../../host";
import { typedArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { pack } from "../../../kernel/varargs";
import { humanoidIn, limbsOf, rootPartOf } from "../../space/characters/limbs";
import { move, moveTo, walkerOf } from "../../space/characters/walkers";
import { reportMoved } from "../../space/follow";
import { assemblyOf, positionOf } from "../../space/parts/assemblies";
import { velocityAt, velocityOf } from "../../space/parts/frames";
import { referenceOf } from "../../space/parts/links";
import { hasSpace, requireSpace } from "../../space/world/native";
import { fireEvent } from "../../tree/events";
import { handleOf } from "../../tree/handle";
import type { Node } from "../../tree/node";
import { isLive } from "../../tree/role";
import { readProperty, writeProperty } from "../../tree/values";
import type { Methods } from "../lazy-methods";
import { partArgument } from "./query-arguments";
import { updateInterest } from "./touch-interest";

function requireGame(callee: string): void {
  requireSpace(callee);
  if (isLive) return;
  fail(
    `\`${callee}\` needs a started game: nothing moves in the spec's own world\n\nhint: Start one with \`harness.startServer\`, or stub it`,
  );
}

/** A humanoid of the place is made where it stands, and no move tells of it. */
export const notice = reportMoved;

function limbTouched(limb: Node, other: Node): void {
  const humanoid = humanoidIn(limb.parent);
  if (humanoid && other.parent !== limb.parent)
    fireEvent(humanoid, "Touched", pack(handleOf(other), handleOf(limb)));
}

export function watchLimbs(humanoid: Node): void {
  for (const limb of limbsOf(humanoid)) {
    limb.onTouch = limbTouched;
    updateInterest(limb);
  }
}

export function setWalkToPoint(humanoid: Node, point: Vector3): void {
  if (isLive && hasSpace) moveTo(humanoid, point, referenceOf(humanoid, "WalkToPart"));
  else writeProperty(humanoid, "WalkToPoint", point);
}

export const methods = {
  Move: (humanoid, value, isFromCamera) => {
    const direction = typedArgument("Vector3", value, 1);
    requireGame("Humanoid:Move");
    const camera = isFromCamera
      ? importModule<typeof import("./following")>("side/api/space/following")
      : undefined;
    move(humanoid, camera ? camera.fromCamera(direction) : direction);
  },
  MoveTo: (humanoid, value, part) => {
    const point = typedArgument("Vector3", value, 1);
    requireGame("Humanoid:MoveTo");
    moveTo(humanoid, point, part === undefined ? undefined : partArgument(part, 2));
  },
  GetMoveVelocity: (humanoid) =>
    readProperty<Vector3>(humanoid, "MoveDirection").mul(
      readProperty<number>(humanoid, "WalkSpeed"),
    ),
  GetRelativeVelocityAtFloor: (humanoid) => {
    const root = rootPartOf(humanoid);
    const own = root && assemblyOf(root);
    const { floor } = walkerOf(humanoid);
    const ground = floor && assemblyOf(floor);
    return own
      ? velocityOf(own).sub(ground ? velocityAt(ground, positionOf(root)) : Vector3.zero)
      : Vector3.zero;
  },
} satisfies Methods;
