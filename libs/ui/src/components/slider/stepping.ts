import { bindKeys, REPEAT_DELAY, REPEAT_INTERVAL } from "../../collection/bind-keys";
import { useLatest } from "../../runtime";
import { bindStick } from "../../runtime/bind-stick";
import { useWhileSelected } from "../../runtime/use-while-selected";
import type { SliderModel } from "./context";
import { moveThumb, stepFrom } from "./scale";

const Key = Enum.KeyCode;

type Steps = ReadonlyArray<[key: Enum.KeyCode, steps: number]>;

const JUMPS: Steps = [
  [Key.PageUp, 10],
  [Key.PageDown, -10],
  [Key.End, math.huge],
  [Key.Home, -math.huge],
];

function stepKeys(less: Enum.KeyCode[], more: Enum.KeyCode[]): Map<Enum.KeyCode, number> {
  const steps = new Map(JUMPS);
  for (const key of less) steps.set(key, -1);
  for (const key of more) steps.set(key, 1);
  return steps;
}

const ACROSS = stepKeys([Key.Left, Key.A, Key.DPadLeft], [Key.Right, Key.D, Key.DPadRight]);
const UPRIGHT = stepKeys([Key.Down, Key.S, Key.DPadDown], [Key.Up, Key.W, Key.DPadUp]);

/** A lean along the slider steps as a held key does. A lean across it moves the selection. */
function bindSteppingStick(isVertical: boolean, step: (steps: number) => void): () => void {
  let direction = 0;
  let wait = 0;
  const onLean = ({ X, Y }: Vector2, seconds: number | undefined) => {
    const along = isVertical ? Y : X;
    const now = math.abs(along) > math.abs(isVertical ? X : Y) ? math.sign(along) : 0;
    const isNew = seconds === undefined || now !== direction;
    direction = now;
    wait -= seconds ?? 0;
    if (now === 0 || (!isNew && wait > 0)) return;
    wait = isNew ? REPEAT_DELAY : REPEAT_INTERVAL;
    step(now);
  };
  return bindStick({ stick: Key.Thumbstick1, deadZone: 0.5, sinks: false, onLean });
}

/** Moves a thumb by keys, D-pad and left stick while it is selected. */
export function useStepping(slider: SliderModel, thumb: GuiObject | undefined): void {
  const latest = useLatest(slider);
  const { isVertical, disabled } = slider;

  function step(steps: number): void {
    const { scale, values, thumbs, change, commit } = latest.current;
    const index = thumbs.indexOf(thumb!);
    if (values[index] === undefined) return;
    const moved = moveThumb(scale, values, index, stepFrom(scale, values[index], steps));
    if (!moved) return;
    change(moved);
    commit(moved);
  }

  function bind(): () => void {
    const steps = isVertical ? UPRIGHT : ACROSS;
    const unbindKeys = bindKeys(
      [...steps].map(([key]) => key),
      (key) => {
        step(steps.get(key)!);
        return "repeat";
      },
    );
    const unbindStick = bindSteppingStick(isVertical, step);
    return () => {
      unbindKeys();
      unbindStick();
    };
  }

  const deps = [thumb ?? false, isVertical, disabled];
  useWhileSelected((selected) => selected === thumb && !disabled, bind, deps);
}
