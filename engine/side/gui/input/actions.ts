// ContextActionService's stack of bound actions.
import { ownerOf } from "../../../kernel/owners";
import { handleOf } from "../../tree/handle";
import type { Node } from "../../tree/node";
import { spawnThread } from "../../../kernel/threads";
import { pack } from "../../../kernel/varargs";
import { claim } from "../../tree/work";
import { createInput, inputStateOf, inputTypeOf, keyCodeOf } from "./input-object";

export interface Action {
  name: string;
  handler: (...args: unknown[]) => unknown;
  priority: number;
  /** Items of `KeyCode` and `UserInputType`. */
  triggers: ReadonlySet<EnumItem>;
  /** The triggers whose beginning it has heard, and whose end it has not. */
  inProgress: Set<EnumItem>;
  /** What `GetBoundActionInfo` reports. */
  info: Record<string, unknown>;
  /** The engine's own, which scripts can neither list nor unbind with the rest. */
  isHidden?: boolean;
}

/** First to hear first. Replaced, never changed, so that an input in progress keeps its place. */
let actions: Action[] = [];

export const boundActions = (): ReadonlyArray<Action> => actions;
export const actionNamed = (name: string): Action | undefined =>
  actions.find((action) => action.name === name);

/** Whether it sinks the input. A handler that yields or throws has not said `Pass`. */
export function callAction({ name, handler }: Action, input: Node): boolean {
  let result: unknown;
  spawnThread(
    () => (result = handler(name, inputStateOf(input), handleOf(input))),
    pack(),
    ownerOf(handler),
  );
  return result !== Enum.ContextActionResult.Pass;
}

function cancel(action: Action): void {
  if (action.inProgress.isEmpty()) return;
  action.inProgress.clear();
  const state = Enum.UserInputState.Cancel;
  callAction(action, createInput({ type: Enum.UserInputType.None, state }));
}

export function unbindAction(name: string): void {
  const action = actionNamed(name);
  actions = actions.filter((other) => other !== action);
  if (action) cancel(action);
}

export function bindAction(action: Action): void {
  claim(action.handler);
  unbindAction(action.name);
  // The handler that was just cancelled may have bound the name again.
  const others = actions.filter(({ name }) => name !== action.name);
  const below = others.filter(({ priority }) => priority <= action.priority);
  actions = [...others.filter(({ priority }) => priority > action.priority), action, ...below];
  for (const other of below) {
    if ([...other.inProgress].some((trigger) => action.triggers.has(trigger))) cancel(other);
  }
}

/** Whether an action sank it. What the GUI took reaches only actions that wait for its end. */
export function offerToActions(input: Node, isTaken: boolean, among: Action[]): boolean {
  const kind = inputTypeOf(input);
  const keyCode = keyCodeOf(input);
  const state = inputStateOf(input);
  const trigger = keyCode === Enum.KeyCode.Unknown ? kind : keyCode;
  let isSunk = isTaken;
  for (const action of among) {
    const isBound = action.triggers.has(trigger) || action.triggers.has(kind);
    if (!isBound || !actions.includes(action)) continue;
    const wasWaiting = state === Enum.UserInputState.End && action.inProgress.delete(trigger);
    if (isSunk && !wasWaiting) continue;
    if (state === Enum.UserInputState.Begin) action.inProgress.add(trigger);
    if (callAction(action, input)) isSunk = true;
  }
  return isSunk;
}
