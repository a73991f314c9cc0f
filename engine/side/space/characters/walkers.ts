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
import { frameOf, positionOf } from "../parts/assemblies";
import { at, level, limited, poseOf, relative, ZERO } from "../poses";
import { disturb } from "../simulation/simulation";
import { playerOf } from "./limbs";

declare const vector: VectorLibrary;

export interface Walker {
  readonly humanoid: Node;
  root?: Node;
  /** What `Move` was last given. */
  direction: Vector3;
  goal?: { point: Vector3; part: Node | undefined; timer: Timer };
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
  if (walker.goal) cancelTimer(walker.goal.timer);
  walker.goal = undefined;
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
}

/** With a part, the goal moves as that does. */
export function moveTo(humanoid: Node, point: Vector3, part: Node | undefined): void {
  const walker = walkerOf(humanoid);
  dropGoal(walker);
  walker.direction = ZERO;
  const timer = after(GOAL_SECONDS, () => finishGoal(walker, false));
  walker.goal = {
    point: part ? relative(poseOf(frameOf(part)), at(point)).position : point,
    part,
    timer,
  };
  writeProperty(humanoid, "WalkToPoint", point);
  writeProperty(humanoid, "WalkToPart", handleOf(part));
  const player = thisSide.kind === "server" && playerOf(humanoid);
  if (!player) return;
  const args = pack(handleOf(humanoid), point, handleOf(part));
  tellClient<typeof import("./walkers")>(
    player,
    "side/space/characters/walkers",
    "hearMoveTo",
    args,
  );
}

export function hearMoveTo(humanoid: Humanoid | undefined, point: Vector3, part?: BasePart): void {
  if (humanoid) moveTo(nodeBehind(humanoid)!, point, nodeBehind(part));
}

/** The way to its goal, if it has one and is not there yet. */
export function pursueGoal(walker: Walker): Vector3 | undefined {
  const { goal, root } = walker;
  if (!goal || !root) return undefined;
  const point = goal.part ? transform(poseOf(frameOf(goal.part)), goal.point) : goal.point;
  const gap = level(point.sub(positionOf(root)));
  if (!(vector.magnitude(gap) < NEAR_ENOUGH)) return limited(gap, 1);
  finishGoal(walker, true);
  // A handler may have set the next goal, and the walk goes on without a pause.
  const following = walker.goal as Walker["goal"];
  return following && !following.part
    ? limited(level(following.point.sub(positionOf(root))), 1)
    : undefined;
}
