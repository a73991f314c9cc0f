// Change signals for computed properties. They fire once the running script has yielded.
import { announceChange } from "../../tree/events";
import { fullNameOf, isA, type Node } from "../../tree/node";
import { defer } from "../../../kernel/threads";
import { describeError, log } from "../../../kernel/output";
import { cellOf, listenedLayers, markListened, observeStaleness } from "./cells";
import { COMPUTED, type ComputedName, isInLayer } from "./properties";

/** How often handlers may change the layout in answer to its signals. */
const MAX_ROUNDS = 100;

/** What a property holds before the first layout, where that is not a zero vector. */
const UNMEASURED: Record<string, unknown> = { AbsoluteRotation: 0, TextFits: false };

let stale: Node[] = [];
const queued = new Set<Node>();
let isScheduled = false;
let isSettling = false;

function settleLater(): void {
  isScheduled = false;
  settleLayout();
}

function enqueue(top: Node): void {
  if (!top.layout?.leadsToListener) return;
  if (!queued.has(top)) stale.push(top);
  queued.add(top);
  if (isScheduled || isSettling) return;
  defer(settleLater, "GUI layout");
  isScheduled = true;
}

observeStaleness((top) => {
  if (top) return enqueue(top);
  for (const [layer] of [...listenedLayers].sort((a, b) => a[1] < b[1])) enqueue(layer);
});

function wasMeasured(node: Node): boolean {
  return (isA(node, "UILayout") ? node.parent : node)?.layout?.placement !== undefined;
}

/** Keeps a computed property's signal firing from now on. */
export function track(node: Node, name: ComputedName): void {
  const announced = (cellOf(node).announced ??= new Map());
  if (announced.has(name)) return;
  // As in Roblox, a new object's first layout counts as a change.
  announced.set(
    name,
    wasMeasured(node) ? COMPUTED[name](node) : (UNMEASURED[name] ?? Vector2.zero),
  );
  markListened(node);
  enqueue(node);
}

function collectTracked(node: Node, seen: Set<Node>, into: Node[]): void {
  if (!node.layout?.leadsToListener || seen.has(node)) return;
  seen.add(node);
  if (node.layout.announced) into.push(node);
  for (const child of node.children ?? []) collectTracked(child, seen, into);
}

function announceChanges(node: Node): boolean {
  if (node.isDestroyed || !(wasMeasured(node) || isInLayer(node))) return false;
  const announced = node.layout!.announced!;
  let hasChanged = false;
  for (const [name] of table.clone(announced)) {
    const value = COMPUTED[name as ComputedName](node);
    if (value === announced.get(name)) continue;
    announced.set(name, value);
    hasChanged = true;
    announceChange(node, name);
  }
  node.layout!.settled?.();
  return hasChanged;
}

function takeStale(): Node[] {
  const tops = stale;
  stale = [];
  queued.clear();
  return tops;
}

function announceUntilStill(): void {
  let restless: Node | undefined;
  for (let round = 0; !stale.isEmpty(); round++) {
    const seen = new Set<Node>();
    const tracked: Node[] = [];
    for (const top of takeStale()) collectTracked(top, seen, tracked);
    if (round === MAX_ROUNDS) {
      error(
        `The layout of ${fullNameOf(restless!)} does not settle: ` +
          `its change handlers have moved or resized it ${MAX_ROUNDS} times in a row`,
        0,
      );
    }
    for (const node of tracked) if (announceChanges(node)) restless = node;
  }
}

/** Fires the signals of every computed property that has changed. */
export function settleLayout(): void {
  if (isSettling || stale.isEmpty()) return;
  isSettling = true;
  const [hasSettled, problem] = pcall(announceUntilStill);
  isSettling = false;
  if (!hasSettled) log("uncaught", describeError(problem));
}
