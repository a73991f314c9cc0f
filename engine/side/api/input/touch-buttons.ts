// The buttons that ContextActionService shows for its actions on a touch screen.
import { connect } from "../../../kernel/signal";
import { type Action, callAction } from "../../gui/input/actions";
import { inputTypeOf } from "../../gui/input/input-object";
import { localPlayerGui } from "../../gui/input/screen";
import { createNode } from "../../tree/class";
import { signalOf } from "../../tree/events";
import { nodeBehind } from "../../tree/handle";
import { destroy, setParent } from "../../tree/hierarchy";
import { childNamed, childrenOf, type Node } from "../../tree/node";
import { setProperty } from "../../tree/views";

const SIDE = 45;
const MOST_BUTTONS = 7;

const buttons = new Map<Action, Node>();

function make(className: string, name: string, parent: Node, properties: object): Node {
  const node = createNode(className, name);
  for (const [key, value] of pairs(properties)) setProperty(node, key as string, value);
  setParent(node, parent);
  return node;
}

function frameIn(playerGui: Node): Node {
  const screen =
    childNamed(playerGui, "ContextActionGui") ??
    make("ScreenGui", "ContextActionGui", playerGui, { ResetOnSpawn: false });
  return (
    childNamed(screen, "ContextButtonFrame") ??
    make("Frame", "ContextButtonFrame", screen, {
      BackgroundTransparency: 1,
      Position: UDim2.fromScale(0.7, 0.5),
      Size: UDim2.fromScale(0.3, 0.5),
    })
  );
}

/** The first place in a row that no button has. */
function freePosition(frame: Node): UDim2 {
  let slot = 0;
  while (childrenOf(frame).some((button) => button.state === slot)) slot++;
  return UDim2.fromOffset(slot * (SIDE + 5), 0);
}

function createButton(action: Action, frame: Node): Node {
  const Position = freePosition(frame);
  const button = make("ImageButton", "ContextActionButton", frame, {
    Position,
    Size: UDim2.fromOffset(SIDE, SIDE),
  });
  button.state = Position.X.Offset / (SIDE + 5);
  const filling = { BackgroundTransparency: 1, Size: UDim2.fromScale(1, 1) };
  make("ImageLabel", "ActionIcon", button, filling);
  make("TextLabel", "ActionTitle", button, { ...filling, Text: "" });
  for (const event of ["InputBegan", "InputChanged", "InputEnded"]) {
    connect(signalOf(button, event), (value: unknown) => {
      const input = nodeBehind(value)!;
      if (inputTypeOf(input) === Enum.UserInputType.Touch) callAction(action, input);
    });
  }
  return button;
}

export function buttonOf(action: Action): Node | undefined {
  return buttons.get(action);
}

/** Brings the buttons up to date with the actions that are bound. */
export function showButtons(actions: ReadonlyArray<Action>): void {
  for (const [action, button] of buttons) {
    if (actions.includes(action)) continue;
    buttons.delete(action);
    destroy(button);
  }
  const playerGui = localPlayerGui();
  for (const action of playerGui ? actions : []) {
    if (action.info.createTouchButton && !buttons.has(action) && buttons.size() < MOST_BUTTONS) {
      buttons.set(action, createButton(action, frameIn(playerGui!)));
    }
    const button = buttons.get(action);
    const [icon, title] = button ? childrenOf(button) : [];
    if (icon && action.info.image !== undefined) setProperty(icon, "Image", action.info.image);
    if (title && action.info.title !== undefined) setProperty(title, "Text", action.info.title);
  }
}
