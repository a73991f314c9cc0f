// The way of every input: the GUI, then ContextActionService, then UserInputService.
import { handleOf } from "../../tree/handle";
import type { Node } from "../../tree/node";
import { runDeferred } from "../../../kernel/threads";
import { pack } from "../../../kernel/varargs";
import { boundActions, offerToActions } from "./actions";
import { inputObservers } from "./cursor";
import { fireInputEvent, noteInput } from "./devices";
import { inputStateOf, inputTypeOf } from "./input-object";

const EVENTS: Record<string, [any: string, touch: string] | undefined> = {
  Begin: ["InputBegan", "TouchStarted"],
  Change: ["InputChanged", "TouchMoved"],
};

/**
 * `toGui` delivers the input and says whether the GUI took it. Actions above `guiPriority` come
 * before it. Returns `gameProcessedEvent`.
 */
export function dispatch(input: Node, toGui: () => boolean, guiPriority = math.huge): boolean {
  const [event, touchEvent] = EVENTS[inputStateOf(input).Name] ?? ["InputEnded", "TouchEnded"];
  noteInput(input);
  const above = boundActions().filter(({ priority }) => priority > guiPriority);
  const below = boundActions().filter(({ priority }) => priority <= guiPriority);
  const isTaken = offerToActions(input, false, above) || toGui();
  const isProcessed = offerToActions(input, isTaken, below);
  const args = pack(handleOf(input), isProcessed);
  if (inputTypeOf(input) === Enum.UserInputType.Touch) fireInputEvent(touchEvent, args);
  fireInputEvent(event, args);
  for (const observer of inputObservers) observer(input, isProcessed);
  // Deferred handlers must see the InputObject before its next step changes it.
  runDeferred();
  return isProcessed;
}
