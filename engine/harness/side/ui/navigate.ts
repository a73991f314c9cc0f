// Reaches an object as a player does, by D-pad. The UI may bind the D-pad or move the selection
// itself, so each press is checked, and where no route is in sight every press is tried.
import { describe } from "../../../side/gui/display/describe";
import { localPlayerGui } from "../../../side/gui/input/screen";
import { selectedObject } from "../../../side/gui/input/selection";
import { isSelectable } from "../../../side/gui/input/selection-rules";
import { findAncestor, isDescendantOf, type Node } from "../../../side/tree/node";
import type { Direction } from "../../../side/gui/input/selection-search";
import { fail } from "../../../kernel/errors";
import { checkInstance } from "./arguments";
import { press } from "./keys";
import { DIRECTIONS, findRoute, foreseen, type Leads, middleOf, type Step } from "./route";
import { whyHidden } from "./tree";

const MOST_PRESSES = 2000;
const LISTED = 10;
const NOTHING_SELECTED =
  "nothing is selected, even after ButtonSelect\n\n" +
  "hint: Set GuiService.SelectedObject, or turn on its GuiNavigationEnabled and AutoSelectGuiEnabled";

const HEADINGS = {
  Down: new Vector2(0, 1),
  Up: new Vector2(0, -1),
  Right: new Vector2(1, 0),
  Left: new Vector2(-1, 0),
};

/** Where each press from each visited object has led. */
type Trails = Map<Node, Map<Direction, Node>>;

/** The untried direction that points most nearly at the goal. */
function bestUntried(trails: Trails, from: Node, goal: Node): Direction | undefined {
  const offset = middleOf(goal).sub(middleOf(from));
  let best: Direction | undefined;
  for (const direction of DIRECTIONS) {
    if (trails.get(from)?.has(direction)) continue;
    if (!best || offset.Dot(HEADINGS[direction]) > offset.Dot(HEADINGS[best])) best = direction;
  }
  return best;
}

/** An untried press here, or else the first of those that lead to the nearest object with one. */
function nextTrial(trails: Trails, from: Node, goal: Node): Direction | undefined {
  const queue: { node: Node; first?: Direction }[] = [{ node: from }];
  const queued = new Set([from]);
  for (const { node, first } of queue) {
    const untried = bestUntried(trails, node, goal);
    if (untried !== undefined) return first ?? untried;
    for (const direction of DIRECTIONS) {
      const reached = trails.get(node)?.get(direction);
      if (!reached || queued.has(reached)) continue;
      queued.add(reached);
      queue.push({ node: reached, first: first ?? direction });
    }
  }
  return undefined;
}

export function navigateTo(object: GuiObject): void {
  const node = checkInstance(object, "GuiObject", "navigateTo");
  const refuse = (reason: string) => fail(`navigateTo cannot reach ${describe(node)}: ${reason}`);
  const root = localPlayerGui();
  if (!root || !isDescendantOf(node, root)) refuse("it is not in the local player's PlayerGui");
  const hidden = whyHidden(node);
  if (hidden !== undefined) refuse(hidden);
  const goal =
    (isSelectable(node) ? node : findAncestor(node, isSelectable)) ??
    refuse("neither it nor an ancestor is Selectable");

  if (!selectedObject()) press("ButtonSelect");
  let current = selectedObject() ?? refuse(NOTHING_SELECTED);
  const trails: Trails = new Map();
  const leads: Leads = (from, direction) =>
    trails.get(from)?.get(direction) ?? foreseen(from, direction);
  const visited: string[] = [];
  let route: Step[] | undefined = [];
  for (const _ of $range(1, MOST_PRESSES)) {
    if (current === goal) return;
    if (!trails.has(current)) {
      trails.set(current, new Map());
      if (visited.size() <= LISTED) visited.push(visited.size() < LISTED ? describe(current) : "…");
    }
    let step = route?.pop();
    // An object may be given links only once it is selected.
    if (route && (step?.from !== current || leads(current, step.direction) !== step.to)) {
      route = findRoute(current, goal, leads);
      step = route?.pop();
    }
    const direction = step?.direction ?? nextTrial(trails, current, goal);
    if (direction === undefined) break;
    const pressed = `DPad${direction} on ${describe(current)}`;
    const expected = leads(current, direction);
    press(`DPad${direction}`);
    const reached = selectedObject() ?? refuse(`${pressed} ends the selection`);
    if (!isDescendantOf(goal, root!)) refuse(`${pressed} removed it`);
    // Where there was no route, only a surprise can open one.
    if (reached !== expected) route = [];
    trails.get(current)!.set(direction, reached);
    current = reached;
  }
  refuse(`the D-pad led only to\n  ${visited.join("\n  ")}`);
}
