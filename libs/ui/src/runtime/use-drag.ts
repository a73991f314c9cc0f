import React from "@rbxts/react";
import { useLatest } from "./refs";

const UserInputService = game.GetService("UserInputService");

/** Points are in the coordinates of `AbsolutePosition`. */
export interface Drag {
  /** What was pressed. */
  readonly object: GuiObject;
  readonly start: Vector2;
  readonly position: Vector2;
}

export interface DragOptions {
  /** Also ends a drag in progress. */
  disabled?: boolean;
  /** Lets the same finger scroll the frames around the object. */
  allowsScrolling?: boolean;
  onStart?: (drag: Drag) => void;
  onMove?: (drag: Drag) => void;
  /** `released` is false if the drag was cut short. An unmount ends it without a call. */
  onEnd?: (drag: Drag, released: boolean) => void;
}

export type BeginDrag = (object: GuiObject, input: InputObject) => void;

const pointOf = ({ Position }: InputObject) => new Vector2(Position.X, Position.Y);

function isPress({ UserInputType: kind, UserInputState: state }: InputObject): boolean {
  // A finger that slides onto an object fires `InputBegan` too, in the state `Change`.
  if (state !== Enum.UserInputState.Begin) return false;
  return kind === Enum.UserInputType.MouseButton1 || kind === Enum.UserInputType.Touch;
}

/** Keeps a finger from also scrolling the frames around `object`. Returns those that it stopped. */
function stopScrollingAround(object: GuiObject): ScrollingFrame[] {
  const stopped: ScrollingFrame[] = [];
  for (let above = object.Parent; above; above = above.Parent) {
    if (!above.IsA("ScrollingFrame") || !above.ScrollingEnabled) continue;
    above.ScrollingEnabled = false;
    stopped.push(above);
  }
  return stopped;
}

function createDragger(options: { readonly current: DragOptions }) {
  let active: { drag: Drag; release: () => void } | undefined;

  function drop(): Drag | undefined {
    const dropped = active;
    active = undefined;
    dropped?.release();
    return dropped?.drag;
  }

  function finish(released: boolean): void {
    const drag = drop();
    if (drag) options.current.onEnd?.(drag, released);
  }

  const begin: BeginDrag = (object, press) => {
    if (active || options.current.disabled || !isPress(press)) return;
    // A finger keeps one InputObject throughout. The mouse's movement has another than its button.
    const isFinger = press.UserInputType === Enum.UserInputType.Touch;
    const belongs = (input: InputObject, mouse: Enum.UserInputType) =>
      isFinger ? input === press : input.UserInputType === mouse;
    const stopped = isFinger && !options.current.allowsScrolling ? stopScrollingAround(object) : [];
    const connections = [
      UserInputService.InputChanged.Connect((input) => {
        if (!active || !belongs(input, Enum.UserInputType.MouseMovement)) return;
        active.drag = { ...active.drag, position: pointOf(input) };
        options.current.onMove?.(active.drag);
      }),
      UserInputService.InputEnded.Connect((input) => {
        if (!belongs(input, Enum.UserInputType.MouseButton1)) return;
        finish(input.UserInputState !== Enum.UserInputState.Cancel);
      }),
      UserInputService.WindowFocusReleased.Connect(() => finish(false)),
    ];
    const release = () => {
      for (const connection of connections) connection.Disconnect();
      for (const frame of stopped) frame.ScrollingEnabled = true;
    };
    const start = pointOf(press);
    active = { drag: { object, start, position: start }, release };
    options.current.onStart?.(active.drag);
  };

  return { begin, finish, drop };
}

/** Returns a handler of `InputBegan` that follows one mouse or finger until it lets go, anywhere. */
export function useDrag(options: DragOptions): BeginDrag {
  const latest = useLatest(options);
  const { begin, finish, drop } = React.useMemo(() => createDragger(latest), []);
  React.useEffect(() => {
    if (options.disabled) finish(false);
  }, [options.disabled ?? false]);
  React.useEffect(() => () => void drop(), []);
  return begin;
}
