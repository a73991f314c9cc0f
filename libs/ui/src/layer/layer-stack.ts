// The open layers, and the one set of input listeners that serves them while there are any.
import { isContentAt } from "./hit-test";
import { insertInOrder, type Ordered } from "./open-order";

const ContextActionService = game.GetService("ContextActionService");
const UserInputService = game.GetService("UserInputService");

// A game can hold two copies of the kit, and a second binding of one name replaces the first.
const BACK_ACTION = `DismissLayer ${tostring({})}`;
const PRESSES = new Set<Enum.UserInputType>([
  Enum.UserInputType.MouseButton1,
  Enum.UserInputType.MouseButton2,
  Enum.UserInputType.MouseButton3,
  Enum.UserInputType.Touch,
]);

export interface Layer extends Ordered {
  /** Returns true if the layer below should hear the press too. */
  readonly onPress: (input: InputObject) => boolean;
  readonly onBack: (input: InputObject) => void;
  /** Whether the layer belongs to this box, as a list of suggestions does. */
  readonly serves: (box: TextBox) => boolean;
}

const layers: Layer[] = [];
/** Layers that opened during the current input, which must not also close them. */
const fresh = new Set<Layer>();
let connections: RBXScriptConnection[] = [];
/** The box whose editing the current input has ended. */
let justEdited: TextBox | undefined;

const exempt = new Set<{ readonly current: GuiObject | undefined }>();

/** Makes a press on this object dismiss no layer, until the result is called. */
export function exemptFromDismissal(ref: { readonly current: GuiObject | undefined }): () => void {
  exempt.add(ref);
  return () => void exempt.delete(ref);
}

function isExempt({ Position }: InputObject): boolean {
  return [...exempt].some(({ current }) => {
    const screen = current?.FindFirstAncestorWhichIsA("LayerCollector");
    return !!screen && isContentAt(current!, new Vector2(Position.X, Position.Y), screen);
  });
}

function press(input: InputObject): void {
  if (isExempt(input)) return;
  const heard = layers.filter((layer) => !fresh.has(layer));
  for (const index of $range(heard.size() - 1, 0, -1)) {
    if (!heard[index].onPress(input)) return;
  }
}

/** While the player is typing, Escape and B only end the editing. True if they were not. */
function goBack(input: InputObject): boolean {
  const top = layers[layers.size() - 1] as Layer | undefined;
  const box = UserInputService.GetFocusedTextBox() ?? justEdited;
  if (top && !fresh.has(top) && (!box || top.serves(box))) top.onBack(input);
  return box === undefined;
}

function listen(): void {
  connections = [
    UserInputService.InputBegan.Connect((input) => {
      if (PRESSES.has(input.UserInputType)) press(input);
      // Roblox reserves Escape for its menu, so an action cannot be bound to it.
      else if (input.KeyCode === Enum.KeyCode.Escape) goBack(input);
    }),
    UserInputService.TextBoxFocusReleased.Connect((box) => {
      justEdited = box;
      task.defer(() => (justEdited = undefined));
    }),
  ];
  ContextActionService.BindActionAtPriority(
    BACK_ACTION,
    (_, state, input) =>
      state === Enum.UserInputState.Begin && goBack(input)
        ? Enum.ContextActionResult.Sink
        : Enum.ContextActionResult.Pass,
    false,
    Enum.ContextActionPriority.High.Value,
    Enum.KeyCode.ButtonB,
  );
}

function stopListening(): void {
  for (const connection of connections) connection.Disconnect();
  ContextActionService.UnbindAction(BACK_ACTION);
}

/** Returns the function that takes the layer off the stack. */
export function pushLayer(layer: Layer): () => void {
  if (layers.isEmpty()) listen();
  insertInOrder(layers, layer);
  fresh.add(layer);
  task.defer(() => fresh.delete(layer));
  return () => {
    layers.remove(layers.indexOf(layer));
    if (layers.isEmpty()) stopListening();
  };
}
