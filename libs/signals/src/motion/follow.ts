// What tweens and springs share: a value that sets off whenever its target changes.
import { checkFunction } from "../../../shared/check-type";
import { untrack } from "../graph/access";
import { getOwner, onCleanup } from "../graph/owners";
import { createEffect, createMemo, createSignal, type ReadonlySignal } from "../graph/primitives";
import { type Animatable, type Codec, codecOf } from "./channels";
import { startMoving, stopMoving } from "./frames";

/** The value some seconds after setting off, and whether it is the last. */
export type Journey = (elapsed: number) => LuaTuple<[value: Animatable, isOver: boolean]>;

/** Without a journey, the value jumps. */
export type Planner = (codec: Codec, from: Animatable, to: Animatable) => Journey | undefined;

export function follow<T>(
  caller: string,
  target: () => Animatable,
  plan: Planner,
): ReadonlySignal<T> {
  checkFunction(caller, "the target", target);
  let goal = untrack(() => target());
  let latest = goal;
  const codec = codecOf(caller, goal);
  const current = createSignal(goal);
  let journey: Journey | undefined;
  let elapsed = 0;

  const step = (seconds: number) => {
    elapsed += seconds;
    const [value, isOver] = journey!(elapsed);
    current((latest = value));
    return !isOver;
  };

  createEffect(() => {
    const wanted = target();
    if (wanted === goal) return;
    codecOf(caller, wanted, goal);
    goal = wanted;
    elapsed = 0;
    journey = plan(codec, latest, goal);
    if (journey) startMoving(step);
    else current((latest = goal));
  });
  if (getOwner()) onCleanup(() => stopMoving(step));
  return createMemo(() => current() as T);
}
