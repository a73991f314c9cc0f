const ContextActionService = game.GetService("ContextActionService");
const HttpService = game.GetService("HttpService");

export const REPEAT_DELAY = 0.4;
export const REPEAT_INTERVAL = 0.06;

/** `"repeat"` takes the key too, and asks to be called again while it is held. */
export type KeyHandler = (key: Enum.KeyCode) => boolean | "repeat";

/**
 * Hears keys and buttons before the game does, and keeps from it those that `handle` takes.
 * Returns a function that unbinds them.
 */
export function bindKeys(keys: readonly Enum.KeyCode[], handle: KeyHandler): () => void {
  const action = `StudlessKeys${HttpService.GenerateGUID(false)}`;
  let held: { key: Enum.KeyCode } | undefined;

  function repeatAfter(seconds: number, press: { key: Enum.KeyCode }) {
    task.delay(seconds, () => {
      if (held === press && handle(press.key) === "repeat") repeatAfter(REPEAT_INTERVAL, press);
    });
  }

  function onInput(_: string, state: Enum.UserInputState, input: InputObject) {
    const key = input.KeyCode;
    if (state !== Enum.UserInputState.Begin) {
      if (held?.key === key || state === Enum.UserInputState.Cancel) held = undefined;
      // The game may have seen the press, and must not miss the release.
      return Enum.ContextActionResult.Pass;
    }
    const outcome = handle(key);
    held = outcome === "repeat" ? { key } : undefined;
    if (held) repeatAfter(REPEAT_DELAY, held);
    return outcome === false ? Enum.ContextActionResult.Pass : Enum.ContextActionResult.Sink;
  }

  const priority = Enum.ContextActionPriority.High.Value;
  ContextActionService.BindActionAtPriority(action, onInput, false, priority, ...keys);
  return () => {
    held = undefined;
    ContextActionService.UnbindAction(action);
  };
}
