// The humanoids of a started game that this side looks after, and where each is trying to go.
import { thisSide } from "../../../host";
import { pack } from "../../../kernel/varargs";
import { cancelTimer, type Timer } from "../../../kernel/timers";
import { transform } from "../../../values/datatypes/cframe-value";
import type { VectorLibrary } from "../../../values/datatypes/vector-library";
import { fireEvent } from "../../tree/events";
import { handleOf, nodeBehind } from "../../tree/handle";
import type { Node } from "../../tree/node";
import { tellClient } from "../../tree/peers";
import { writeProperty } from "../../tree/values";
import { after } from "../../tree/work";
import { reportMoved } from "../follow";
import { frameOf, positionOf } from "../parts/assemblies";
import { at, level, limited, poseOf, relative, ZERO } from "../poses";
import { disturb } from "../simulation/simulation";
import { moverOf, playerOf, rootPartOf } from "./limbs";

declare const vector: VectorLibrary;

export interface Walker {
  readonly humanoid: Node;
  root?: Node;
  /** What `Move` was last given. */
  direction: Vector3;
  goal?: { point: Vector3; part: Node | undefined };
  /** Ends a `MoveTo` that has not arrived. */
  timeout?: Timer;
  /** What it stands on. */
  floor?: Node;
  /** Where a script last put it. */
  placedAt?: CFrame;
  /** The upward speed that it was given only to keep its hips at their height. */
  lift: number;
  /** It has entered the state Jumping, and has yet to leave the floor. */
  isLeaping?: boolean;
}

const GOAL_SECONDS = 8;
const NEAR_ENOUGH = 1;

export function walkerOf(humanoid: Node): Walker {
  return (humanoid.state ??= { humanoid, direction: ZERO, lift: 0 }) as Walker;
}

export function dropGoal(walker: Walker): void {
  if (walker.timeout) cancelTimer(walker.timeout);
  walker.goal = walker.timeout = undefined;
}

function finishGoal(walker: Walker, hasArrived: boolean): void {
  dropGoal(walker);
  fireEvent(walker.humanoid, "MoveToFinished", pack(hasArrived));
}

export function move(humanoid: Node, direction: Vector3): void {
  const walker = walkerOf(humanoid);
  walker.direction = limited(level(direction), 1);
  if (walker.direction !== ZERO) dropGoal(walker);
  disturb();
  if (!playerOf(humanoid)) tellMover(humanoid);
}

/** With a part, the goal moves as that does. */
export function moveTo(humanoid: Node, point: Vector3, part: Node | undefined): void {
  const walker = walkerOf(humanoid);
  dropGoal(walker);
  walker.direction = ZERO;
  walker.timeout = after(GOAL_SECONDS, () => finishGoal(walker, false));
  walker.goal = {
    point: part ? relative(poseOf(frameOf(part)), at(point)).position : point,
    part,
  };
  const root = rootPartOf(humanoid);
  // As in Roblox, a script that places the character calls the walk off.
  if (root) root.onPlaced = () => (walker.goal = undefined);
  writeProperty(humanoid, "WalkToPoint", point);
  writeProperty(humanoid, "WalkToPart", handleOf(part));
  tellMover(humanoid);
}

function placeOf({ point, part }: NonNullable<Walker["goal"]>): Vector3 {
  return part ? transform(poseOf(frameOf(part)), point) : point;
}

/** Has the client that moves a humanoid take it where the server's scripts want it. */
export function tellMover(humanoid: Node): void {
  const player = thisSide.kind === "server" && moverOf(humanoid);
  if (!player) return;
  const { direction, goal } = walkerOf(humanoid);
  const args = pack(handleOf(humanoid), direction, goal && placeOf(goal), handleOf(goal?.part));
  tellClient<typeof import("./walkers")>(player, "side/space/characters/walkers", "hearWay", args);
}

export function hearWay(
  handle: Humanoid | undefined,
  direction: Vector3,
  point?: Vector3,
  part?: BasePart,
): void {
  const humanoid = nodeBehind(handle);
  if (!humanoid) return;
  // This client may not have looked at it until now.
  reportMoved(humanoid);
  if (point) moveTo(humanoid, point, nodeBehind(part));
  else move(humanoid, direction);
}

/** The way to its goal, if it has one and is not there yet. */
export function pursueGoal(walker: Walker): Vector3 | undefined {
  const { goal, root } = walker;
  if (!goal || !root) return undefined;
  const gap = level(placeOf(goal).sub(positionOf(root)));
  if (!(vector.magnitude(gap) < NEAR_ENOUGH)) return limited(gap, 1);
  finishGoal(walker, true);
  // A handler may have set the next goal, and the walk goes on without a pause.
  const following = walker.goal as Walker["goal"];
  return following && !following.part
    ? limited(level(following.point.sub(positionOf(root))), 1)
    : undefined;
}
