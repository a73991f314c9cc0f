// Notices what can change a style. The work waits until somebody looks, or the script yields.
import { thisSide } from "../../../host";
import { currentFrame } from "../../../kernel/clock";
import { connect } from "../../../kernel/signal";
import { defer } from "../../../kernel/threads";
import { currentRevision } from "../../gui/layout/cells";
import { observeViewport } from "../../gui/layout/viewport";
import { stateObservers } from "../../gui/state";
import { styling } from "../../gui/styled";
import { watchChanges, watchProperties } from "../../tree/changes";
import { announceChange, signalOf } from "../../tree/events";
import { isA, type Node } from "../../tree/node";
import { getService } from "../../tree/place";
import { forgetSheets, restyle } from "./cascade";
import { answers, builtInQueries, isMet, SETTINGS } from "./queries";

/** A query may change the size that another asks about. One that undoes itself stops here. */
const MOST_ROUNDS = 8;

const links = new WeakSet<Node>();
const marked = new Set<Node>();
let stale: Node[] = [];
let isUpdating = false;
let isScheduled = false;
/** When the queries were last asked. */
let asked = { revision: -1, frame: -1 };

function schedule(): void {
  if (isScheduled || isUpdating) return;
  isScheduled = true;
  defer(
    () => {
      isScheduled = false;
      update();
    },
    "styling",
    thisSide.owner,
  );
}

function mark(node: Node | undefined): void {
  if (!node || marked.has(node)) return;
  marked.add(node);
  stale.push(node);
  schedule();
}

function markAll(): void {
  forgetSheets();
  for (const link of links) mark(link.parent);
}

/** Has the next update ask every query again. */
export function doubtQueries(): void {
  asked.frame = -1;
  schedule();
}

function askQueries(): void {
  const builtIn = builtInQueries();
  if (builtIn.join() !== answers.builtIn.join()) markAll();
  answers.builtIn = builtIn;
  for (const [query, wasActive] of table.clone(answers.queries as unknown as Map<Node, boolean>)) {
    if (isMet(query) === wasActive) continue;
    answers.queries.set(query, !wasActive);
    announceChange(query, "IsActive");
    mark(query.parent);
  }
}

function settle(): void {
  for (const _ of $range(1, MOST_ROUNDS)) {
    const tops = stale;
    stale = [];
    marked.clear();
    restyle(tops);
    askQueries();
    if (stale.isEmpty()) break;
  }
  stale = [];
  marked.clear();
}

function update(): void {
  if (isUpdating) return;
  isUpdating = true;
  const isCurrent =
    stale.isEmpty() && asked.revision === currentRevision() && asked.frame === currentFrame();
  if (isCurrent) {
    isUpdating = false;
    return;
  }
  const [hasSettled, problem] = pcall(settle);
  asked = { revision: currentRevision(), frame: currentFrame() };
  isUpdating = false;
  if (!hasSettled) error(problem, 0);
}

function isOfSheet(node: Node | undefined): boolean {
  return node !== undefined && (isA(node, "StyleBase") || isA(node, "StyleDerive"));
}

function isOfGui(node: Node): boolean {
  return isA(node, "GuiBase2d") || isA(node, "UIBase") || isA(node, "Folder");
}

function changed(node: Node, oldParent?: Node): void {
  if (isOfSheet(node)) return markAll();
  if (isOfGui(node)) return mark(node);
  if (!isA(node, "StyleLink") && !isA(node, "StyleQuery")) return;
  mark(node.parent);
  mark(oldParent);
}

watchChanges({
  move: changed,
  tag: (node) => changed(node),
  attribute: (node) => isOfSheet(node) && markAll(),
});
watchProperties((node, name) => {
  if (!isOfGui(node) || name === "Name" || name === "Interactable") changed(node);
  else if (!answers.queries.isEmpty()) schedule();
});
stateObservers.push(mark);
observeViewport(doubtQueries);
styling.update = update;

// Later, since a link may be made while the place itself is.
defer(
  () => {
    for (const [name, service] of pairs(SETTINGS)) {
      connect(signalOf(getService(service)!, `.${name}`, `${name}Changed`), doubtQueries);
    }
  },
  "styling",
  thisSide.owner,
);

/** Hears of each StyleLink and StyleQuery that is made. */
export function noteStyling(node: Node): void {
  if (isA(node, "StyleLink")) links.add(node);
  else answers.queries.set(node, false);
  mark(node.parent);
  doubtQueries();
}
