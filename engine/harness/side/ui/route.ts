// The way to an object by D-pad, as far as it can be foreseen.
import { type Direction, neighbourOf } from "../../../side/gui/input/selection-search";
import { boxOf } from "../../../side/gui/layout/boxes";
import type { Node } from "../../../side/tree/node";

export const DIRECTIONS: readonly Direction[] = ["Down", "Up", "Right", "Left"];

export interface Step {
  readonly from: Node;
  readonly direction: Direction;
  readonly to: Node;
}

/** Where a press from an object leads, if that is known. */
export type Leads = (from: Node, direction: Direction) => Node | undefined;

export const foreseen: Leads = (from, direction) => neighbourOf(from, direction) ?? from;

export function middleOf(node: Node): Vector2 {
  const { x, y, width, height } = boxOf(node);
  return new Vector2(x + width / 2, y + height / 2);
}

/**
 * The steps to the goal, last first. They enter the containers around the goal as soon as they can,
 * and stay in them: selecting something further out, such as another tab, may take the goal away.
 */
export function findRoute(start: Node, goal: Node, leads: Leads): Step[] | undefined {
  const levels = new Map<Node, number>();
  for (let at: Node | undefined = goal, level = 0; at; at = at.parent) levels.set(at, level++);
  const levelOf = (node: Node): number =>
    levels.get(node) ?? (node.parent ? levelOf(node.parent) : 0);

  const cameBy = new Map<Node, Step>();
  const frontier = [{ node: start, level: 0, distance: 0 }];
  for (let nearest = frontier.pop(); nearest && !cameBy.has(goal); nearest = frontier.pop()) {
    const from = nearest.node;
    for (const direction of DIRECTIONS) {
      const to = leads(from, direction);
      if (!to || to === start || cameBy.has(to)) continue;
      cameBy.set(to, { from, direction, to });
      frontier.push({
        node: to,
        level: levelOf(to),
        distance: middleOf(to).sub(middleOf(goal)).Magnitude,
      });
    }
    frontier.sort((a, b) => (a.level === b.level ? a.distance > b.distance : a.level > b.level));
  }
  const route: Step[] = [];
  for (let step = cameBy.get(goal); step; step = cameBy.get(step.from)) route.push(step);
  return route.isEmpty() ? undefined : route;
}
