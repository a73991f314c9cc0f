// One frame of a character on its feet. As in Roblox, its torso is a body that collides, and its
// legs are only a distance that it keeps from the floor, which takes it over steps and up slopes.

import { runDeferred } from "../../../kernel/threads";
import { readCFrame } from "../../../values/datatypes/cframe-value";
import { fromAxisAngle, type Rotation } from "../../../values/datatypes/rotation";
import type { VectorLibrary } from "../../../values/datatypes/vector-library";
import { type Node } from "../../tree/node";
import { readProperty, writeProperty } from "../../tree/values";
import { assemblyOf } from "../parts/assemblies";
import { currentFrame, storeMotion, velocityAt, velocityOf, weightOf } from "../parts/frames";
import { type Assembly, markMoved, markPushed } from "../parts/records";
import { level, limited, ORIGIN, toCFrame, UP, without, ZERO } from "../poses";
import { gravityOf } from "../simulation/simulation";
import { FASTEST, Kind } from "../world/describe";
import { native } from "../world/native";
import { flush } from "../world/scene";
import { controls } from "./controls";
import { findFloor, isAtTruss, riseIfSunk, SOLE } from "./footing";
import { isLocalCharacter, standingHeight } from "./limbs";
import { changeState, isStateEnabled, share, SPEED, stateOf, States } from "./states";
import type { Walker } from "./walkers";

declare const vector: VectorLibrary;

/** In studs a second, each second. */
const GRIP_ON_FLOOR = 741;
const GRIP_IN_AIR = 143;
/** It keeps to a floor that drops away by this much in a frame. */
const STEP_DOWN = 1;
const FASTEST_STEP_UP = 40;
/** Rising faster than this, it has left the floor. */
const TAKE_OFF = 10;
/** The share of the angle left that it turns each second. */
const TURNING = 10;
const CLIMBING_SHARE = 0.7;

function facing(
  { humanoid }: Walker,
  up: Vector3,
  back: Vector3,
  direction: Vector3,
  seconds: number,
): Rotation | undefined {
  const yaw = math.atan2(back.X, back.Z);
  const gaze = controls.gaze && isLocalCharacter(humanoid) ? controls.gaze : undefined;
  const way = gaze ?? direction;
  const turns = way !== ZERO && readProperty<boolean>(humanoid, "AutoRotate");
  const wanted = turns ? math.atan2(-way.X, -way.Z) : yaw;
  const left = ((wanted - yaw + math.pi) % (2 * math.pi)) - math.pi;
  if (math.abs(left) < 1e-3 && up.Y > 0.9999) return undefined;
  return fromAxisAngle(UP, yaw + left * (gaze || math.abs(left) < 0.02 ? 1 : TURNING * seconds));
}

function jumpSpeed(humanoid: Node, gravity: number): number {
  if (readProperty<boolean>(humanoid, "UseJumpPower")) return readProperty(humanoid, "JumpPower");
  return math.sqrt(2 * math.max(gravity * readProperty<number>(humanoid, "JumpHeight"), 0));
}

function followState(
  { humanoid, floor }: Walker,
  isClimbing: boolean,
  hasLanded: boolean,
  speed: number,
): void {
  const landing = hasLanded ? States.Landed : States.Running;
  const wanted = isClimbing ? States.Climbing : floor ? landing : States.Freefall;
  changeState(humanoid, isStateEnabled(humanoid, wanted) ? wanted : States.Running);
  share(humanoid, "FloorMaterial", floor ? readProperty(floor, "Material") : Enum.Material.Air);
  if (wanted === States.Running || isClimbing) share(humanoid, SPEED, math.round(speed * 10) / 10);
}

/** Scripts hear of it while it has the speed of its fall, from which they work out damage. */
function land(walker: Walker, direction: Vector3, seconds: number): void {
  changeState(walker.humanoid, States.Landed);
  runDeferred();
  flush();
  const assembly = assemblyOf(walker.root!);
  if (assembly?.kind !== Kind.Upright) return;
  if (walker.isLeaping || stateOf(walker.humanoid) === States.Landed)
    stride(walker, assembly, direction, seconds, true);
}

export function stride(
  walker: Walker,
  assembly: Assembly,
  direction: Vector3,
  seconds: number,
  hasLanded = false,
): void {
  const { humanoid } = walker;
  const root = walker.root!;
  if (!assembly.hasSlid) riseIfSunk(walker, assembly);
  const frame = currentFrame(root.part!);
  const [position, , up, back] = readCFrame(frame);
  const gravity = gravityOf(assembly.world);
  const stored = limited(velocityOf(assembly), FASTEST);
  let rise = stored.Y - walker.lift;

  const height = standingHeight(humanoid, root);
  const slack = math.max(walker.floor ? STEP_DOWN : SOLE, -(rise + gravity.Y * seconds) * seconds);
  let hit = findFloor(walker, assembly, frame, height + slack);
  let ground = hit ? limited(velocityAt(hit.part.part!.assembly!, hit.point), FASTEST) : ZERO;
  if (rise - ground.Y > TAKE_OFF) [hit, ground] = [undefined, ZERO];
  if (hit && stateOf(humanoid) === States.Freefall && isStateEnabled(humanoid, States.Landed))
    return land(walker, direction, seconds);

  const speed = math.max(readProperty<number>(humanoid, "WalkSpeed"), 0);
  const wanted = limited(direction.mul(speed), FASTEST).add(level(ground));
  const grip = (hit ? GRIP_ON_FLOOR : GRIP_IN_AIR) * seconds;
  const along = level(stored).add(limited(wanted.sub(level(stored)), grip));
  const pace = vector.magnitude(level(stored.sub(ground)));
  const isHeldUp =
    direction !== ZERO && (pace < speed / 2 || stateOf(humanoid) === States.Climbing);
  const isClimbing =
    isHeldUp && isAtTruss(walker, assembly, position.sub(UP.mul(height)), direction);

  if (readProperty<boolean>(humanoid, "Jump")) {
    if ((hit || isClimbing) && jumpSpeed(humanoid, -gravity.Y) > 0)
      changeState(humanoid, States.Jumping);
    writeProperty(humanoid, "Jump", false);
  }
  // Its legs are no contact, so nothing else wakes it when its floor goes.
  if (walker.floor && !hit) markPushed(assembly);
  const isJumping = walker.isLeaping === true;
  walker.isLeaping = undefined;
  const gap = hit && !isJumping && !isClimbing ? height - hit.distance : 0;
  walker.lift = math.abs(gap) > 1e-3 ? math.min(gap / seconds, FASTEST_STEP_UP) : 0;
  walker.floor = isJumping ? undefined : hit?.part;
  if (isJumping) {
    rise = ground.Y + jumpSpeed(humanoid, -gravity.Y);
  } else if (isClimbing || hit) {
    rise = isClimbing ? speed * CLIMBING_SHARE : ground.Y;
    native.push(
      assembly.root.sentTo!,
      assembly.root.id!,
      gravity.mul(-weightOf(assembly).mass),
      ZERO,
      false,
    );
  }

  const velocity = along.add(UP.mul(rise + walker.lift));
  if (vector.magnitude(velocity.sub(stored)) > 1e-4) {
    storeMotion(assembly.root.node, "Velocity", velocity, true);
    markPushed(assembly);
  }
  const rotation = assembly.isSteered ? undefined : facing(walker, up, back, direction, seconds);
  if (rotation) {
    const turned = without({ position, rotation }, root.part!.offset ?? ORIGIN);
    storeMotion(assembly.root.node, "CFrame", toCFrame(turned), true);
    markMoved(assembly, assembly.hasSlid);
  }
  if (!isJumping) followState(walker, isClimbing, hasLanded, isClimbing ? rise : pace);
}
