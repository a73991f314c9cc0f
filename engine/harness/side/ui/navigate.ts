// Reaches an object as a player does: by trying the D-pad and seeing where it leads. No plan made
// beforehand would hold, since the UI may bind the D-pad or move the selection itself.
import type { Key } from "../../../../types/harness";
import { describe } from "../../../side/gui/display/describe";
import { localPlayerGui } from "../../../side/gui/input/screen";
import { selectedObject } from "../../../side/gui/input/selection";
import { isSelectable } from "../../../side/gui/input/selection-rules";
import { findAncestor, isDescendantOf, type Node } from "../../../side/tree/node";
import { boxOf } from "../../../side/gui/layout/boxes";
import { fail } from "../../../kernel/errors";
import { checkInstance } from "./arguments";
import { press } from "./keys";
import { whyHidden } from "./tree";

const MOST_PRESSES = 2000;
const LISTED = 10;
const NOTHING_SELECTED =
  "nothing is selected, even after ButtonSelect\n\n" +
  "hint: Set GuiService.SelectedObject, or turn on its GuiNavigationEnabled and AutoSelectGuiEnabled";

const DIRECTIONS: { key: Key; x: number; y: number }[] = [
  { key: "DPadDown", x: 0, y: 1 },
  { key: "DPadUp", x: 0, y: -1 },
  { key: "DPadRight", x: 1, y: 0 },
  { key: "DPadLeft", x: -1, y: 0 },
];

/** Where each press from each visited object has led. */
type Trails = Map<Node, Map<Key, Node>>;

function middleOf(node: Node): Vector2 {
  const { x, y, width, height } = boxOf(node);
  return new Vector2(x + width / 2, y + height / 2);
}

/** The untried direction that points most nearly at the goal. */
function bestUntried(trails: Trails, from: Node, goal: Node): Key | undefined {
  const offset = middleOf(goal).sub(middleOf(from));
  let best: Key | undefined;
  let bestProgress = -math.huge;
  for (const { key, x, y } of DIRECTIONS) {
    const progress = offset.X * x + offset.Y * y;
    if (trails.get(from)?.has(key) || progress <= bestProgress) continue;
    [best, bestProgress] = [key, progress];
  }
  return best;
}

/** An untried press here, or else the first of those that lead to the nearest object with one. */
function nextPress(trails: Trails, from: Node, goal: Node): Key | undefined {
  const queue: { node: Node; first?: Key }[] = [{ node: from }];
  const queued = new Set([from]);
  for (const { node, first } of queue) {
    const untried = bestUntried(trails, node, goal);
    if (untried !== undefined) return first ?? untried;
    for (const { key } of DIRECTIONS) {
      const reached = trails.get(node)?.get(key);
      if (!reached || queued.has(reached)) continue;
      queued.add(reached);
      queue.push({ node: reached, first: first ?? key });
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
  const visited: string[] = [];
  for (const _ of $range(1, MOST_PRESSES)) {
    if (current === goal) return;
    if (!trails.has(current)) {
      trails.set(current, new Map());
      if (visited.size() <= LISTED) visited.push(visited.size() < LISTED ? describe(current) : "…");
    }
    const key = nextPress(trails, current, goal);
    if (key === undefined) break;
    press(key);
    const reached = selectedObject() ?? refuse(`${key} on ${describe(current)} ends the selection`);
    trails.get(current)!.set(key, reached);
    current = reached;
  }
  refuse(`the D-pad led only to\n  ${visited.join("\n  ")}`);
}
