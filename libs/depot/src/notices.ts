// Tells listeners of commits, in the order of the commits even when a listener dispatches.
import { addListener, createListeners, notify, removeListener } from "../../shared/listeners";
import { misuse } from "../../shared/misuse";
import { attempt } from "./attempt";
import type { Node } from "./node";

interface Notice {
  readonly node: Node;
  readonly action: string;
  newState: unknown;
  readonly oldState: unknown;
}

const LONGEST_CASCADE = 10_000;

const notices = new Array<Notice>();
let delivering = false;
/** How many notices have been delivered since the dispatch that began it all. */
let delivered = 0;
/** Set during a batch: the one notice that each changed depot will get. */
let batched: Map<Node, Notice> | undefined;

export function post(node: Node, action: string, newState: unknown, oldState: unknown): void {
  const earlier = batched?.get(node);
  if (earlier) {
    earlier.newState = newState;
    return;
  }
  const notice = { node, action: batched ? "__BATCH__" : action, newState, oldState };
  batched?.set(node, notice);
  notices.push(notice);
}

export function deliver(): void {
  if (delivering || batched) return;
  delivering = true;
  while (delivered < notices.size()) {
    const { node, action, newState, oldState } = notices[delivered];
    delivered += 1;
    notify(node.listeners, action, newState, oldState);
    if (node.watchers) notify(node.watchers);
  }
  notices.clear();
  delivered = 0;
  delivering = false;
}

/** Ends a loop of listeners that dispatch, which would otherwise hang the game. */
export function checkCascade(caller: string): void {
  if (delivered <= LONGEST_CASCADE) return;
  misuse(
    `${caller}: listeners have dispatched in a chain of over ${LONGEST_CASCADE} notifications. Make them check the action or the state first`,
  );
}

export function batch(body: () => void): void {
  const outer = batched;
  batched ??= new Map();
  const [ending, problem] = attempt(body);
  batched = outer;
  deliver();
  if (ending === "threw") error(problem, 0);
  if (ending === "yielded") {
    misuse(
      "depot:batch: the function yielded, which ended the batch. Wait before the batch begins",
    );
  }
}

/** Calls back after each commit, even once the depot is flushed. Returns a function that stops. */
export function watch(node: Node, callback: () => void): () => void {
  node.watchers ??= createListeners<[]>();
  const watchers = node.watchers;
  const watcher = addListener(watchers, callback);
  return () => removeListener(watchers, watcher);
}
