// `walkTo`: steers the character as a player would, along a route that goes round things.
import { thisSide } from "../../../host";
import { FRAMES_PER_SECOND } from "../../../kernel/clock";
import { fail } from "../../../kernel/errors";
import { advanceFrames } from "../../../kernel/frames";
import { standingHeight } from "../../../side/space/characters/limbs";
import { isDead, isStateEnabled, States } from "../../../side/space/characters/states";
import { controls } from "../../../side/space/characters/controls";
import { walkerOf } from "../../../side/space/characters/walkers";
import { worldOf } from "../../../side/space/follow";
import { STEP } from "../../../side/space/navigation/meshes";
import { type Corner, findRoute, groundBelow } from "../../../side/space/navigation/routes";
import { positionOf } from "../../../side/space/parts/assemblies";
import { isInRange, level, limited } from "../../../side/space/poses";
import { obstaclesTo } from "../../../side/space/world/filters";
import { groupOf } from "../../../side/space/world/groups";
import { requireSpace } from "../../../side/space/world/native";
import { fullNameOf } from "../../../side/tree/node";
import { readProperty, writeProperty } from "../../../side/tree/values";
import { letServerAnswer, livingBody, targetArgument } from "./character";
import {
  centreOf,
  describePoint,
  feetOf,
  giveUp,
  goalsOf,
  HIGHEST_GOAL,
  isTouching,
  RADIUS,
  type Trip,
  whyImmobile,
} from "./trip";

const NEAR_CORNER = 0.4;
/** Without getting nearer for this long, it looks for another way. */
const PATIENCE = FRAMES_PER_SECOND;
/** A wider one is jumped from its very edge. */
const NARROW_GAP = 3.5;
const SLIM_RADIUS = 0.5;
const MOST_ROUTES = 8;
const MOST_FRAMES = 600 * FRAMES_PER_SECOND;

/** Heads for a point until it is there, has touched the target, or gets no nearer. */
function headFor(trip: Trip, { position, link }: Corner): "there" | "touched" | "stuck" {
  const { humanoid, root, target, margin } = trip;
  let [nearest, stalled] = [math.huge, 0];
  const start = positionOf(root);
  let isToJump = link !== undefined && link !== "Climb";
  const runUp = level(position.sub(start)).Magnitude > 2 * margin + NARROW_GAP ? margin - 0.25 : 0;
  while (stalled++ < PATIENCE && trip.frames++ < MOST_FRAMES) {
    if (thisSide.hasEnded || isTouching(trip)) return "touched";
    if (!typeIs(target, "Vector3") && !worldOf(target))
      fail(`${trip.failure}: it has left Workspace`);
    if (isDead(humanoid) || !worldOf(root)) giveUp(trip, position);
    const gap = level(position.sub(positionOf(root)));
    const isDown = walkerOf(humanoid).floor !== undefined;
    if (gap.Magnitude < NEAR_CORNER && isDown && !isToJump) return "there";
    const left = gap.Magnitude + (link === "Climb" ? math.abs(position.Y - feetOf(trip).Y) : 0);
    if (left < nearest - 0.05) [nearest, stalled] = [left, 0];
    if (isToJump && (positionOf(root).sub(start).Magnitude >= runUp || stalled > 5)) {
      isToJump = false;
      writeProperty(humanoid, "Jump", true);
    }
    // It eases off at the end, so that a fast character does not overshoot.
    controls.heading = limited(
      gap.mul(
        FRAMES_PER_SECOND / (isDown ? 2 : 8) / math.max(readProperty(humanoid, "WalkSpeed"), 1),
      ),
      1,
    );
    advanceFrames(1);
  }
  return "stuck";
}

function follow(trip: Trip, route: Corner[]): Vector3 | undefined {
  const { target } = trip;
  const last = route[route.size() - 1].position;
  const ending: Corner[] = [{ position: centreOf(trip) }];
  if (!typeIs(target, "Vector3")) ending.push({ position: centreOf(trip), link: "Jump" });
  for (const corner of [...route.filter((_, index) => index > 0), ...ending]) {
    const outcome = headFor(trip, corner);
    if (outcome === "touched") return undefined;
    const isNear =
      typeIs(target, "Vector3") && level(target.sub(positionOf(trip.root))).Magnitude <= RADIUS;
    if (outcome === "stuck" && !isNear) return corner.position;
  }
  if (typeIs(target, "Vector3"))
    return math.abs(feetOf(trip).Y - last.Y) <= 2 * STEP ? undefined : target;
  // A jump for it may still be under way.
  for (const _ of $range(1, PATIENCE / 2)) {
    if (isTouching(trip)) return undefined;
    advanceFrames(1);
  }
  return centreOf(trip);
}

/** It keeps its distance from edges if it can. An obby's platforms are too small for that. */
function planRoute(trip: Trip): Corner[] | undefined {
  for (const radius of [RADIUS, SLIM_RADIUS]) {
    trip.margin = radius;
    const route = findRoute(trip.world, feetOf(trip), goalsOf(trip), { ...trip.agent, radius });
    if (route) return route;
  }
  return undefined;
}

function travel(trip: Trip): void {
  let stuckAt = centreOf(trip);
  const { world, target, agent } = trip;
  if (typeIs(target, "Vector3") && !groundBelow(world, target, agent, HIGHEST_GOAL))
    giveUp(trip, target);
  // A character that has just spawned or been moved may be in the air.
  for (const _ of $range(1, 5 * FRAMES_PER_SECOND)) {
    if (walkerOf(trip.humanoid).floor || whyImmobile(trip) !== undefined) break;
    advanceFrames(1);
  }
  for (const _ of $range(1, MOST_ROUTES)) {
    if (isTouching(trip)) return;
    const route = whyImmobile(trip) === undefined && planRoute(trip);
    if (!route) break;
    const blocked = follow(trip, route);
    if (!blocked) return;
    stuckAt = blocked;
    controls.heading = undefined;
  }
  giveUp(trip, stuckAt);
}

export function walkTo(given: unknown): void {
  requireSpace("walkTo");
  const target = typeIs(given, "Vector3")
    ? given
    : targetArgument(given, ["BasePart", "Vector3"], "walkTo");
  const failure = `walkTo cannot reach ${typeIs(target, "Vector3") ? describePoint(target) : fullNameOf(target)}`;
  if (typeIs(target, "Vector3") ? !isInRange(target) : !worldOf(target))
    fail(`${failure}: it is not in Workspace`);
  // What the spec has just changed on the server comes first.
  advanceFrames(2);
  const body = livingBody(failure);
  const { humanoid, root } = body;
  const jumps =
    readProperty<number>(
      humanoid,
      readProperty<boolean>(humanoid, "UseJumpPower") ? "JumpPower" : "JumpHeight",
    ) > 0;
  const isSolid = obstaclesTo(humanoid.parent!, groupOf(root));
  const agent = {
    radius: RADIUS,
    height: standingHeight(humanoid, root) + 2,
    canJump: jumps && isStateEnabled(humanoid, States.Jumping),
    runsUp: true,
    canClimb: isStateEnabled(humanoid, States.Climbing),
    costs: {},
    isSolid,
  };
  const [hasArrived, problem] = pcall(travel, {
    ...body,
    world: worldOf(root)!,
    agent,
    target,
    failure,
    frames: 0,
    margin: RADIUS,
  });
  controls.heading = undefined;
  if (!hasArrived) error(problem, 0);
  letServerAnswer();
}
