const ContextActionService = game.GetService("ContextActionService");
const HttpService = game.GetService("HttpService");
const RunService = game.GetService("RunService");

export interface StickOptions {
  stick: Enum.KeyCode;
  /** A smaller lean counts as none. */
  deadZone: number;
  /** Keeps the lean from the game. */
  sinks: boolean;
  /** Called at once when the stick leaves its rest, with no `seconds`, and then each frame. */
  onLean: (lean: Vector2, seconds: number | undefined) => void;
}

/** Follows a thumbstick, which is silent while it is held still. Returns a function that unbinds it. */
export function bindStick({ stick, deadZone, sinks, onLean }: StickOptions): () => void {
  const action = `StudlessStick${HttpService.GenerateGUID(false)}`;
  let lean = Vector2.zero;
  let frames: RBXScriptConnection | undefined;

  function rest() {
    frames?.Disconnect();
    frames = undefined;
  }

  function onInput(_: string, state: Enum.UserInputState, { Position }: InputObject) {
    lean = new Vector2(Position.X, Position.Y);
    if (state === Enum.UserInputState.Cancel || lean.Magnitude < deadZone) {
      rest();
      // The game may have seen the lean, and must not miss its end.
      return Enum.ContextActionResult.Pass;
    }
    if (!frames) {
      frames = RunService.Heartbeat.Connect((seconds) => onLean(lean, seconds));
      onLean(lean, undefined);
    }
    return sinks ? Enum.ContextActionResult.Sink : Enum.ContextActionResult.Pass;
  }

  const priority = Enum.ContextActionPriority.High.Value;
  ContextActionService.BindActionAtPriority(action, onInput, false, priority, stick);
  return () => {
    rest();
    ContextActionService.UnbindAction(action);
  };
}
