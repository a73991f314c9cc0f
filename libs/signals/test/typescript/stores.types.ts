import {
  createMutable,
  createSignal,
  createSpring,
  createTween,
  createTweened,
  fromDepot,
  fromHolder,
  keyframes,
  mutate,
} from "@studless/signals";
import type { Depot } from "@studless/depot";
import type { ValueHolder } from "@studless/value-holders";

const store = createMutable({ names: ["Ann"] });
export const count: number = mutate(store.names, (names) => names.push("Bo"));
// @ts-expect-error A draft has the type of its mutable.
mutate(store.names, (names) => names.push(1));
// @ts-expect-error Only a table can be mutable.
createMutable(1);

const open = createSignal(false);
export const size: UDim2 = createSpring(createSignal(new UDim2()))();
export const isHalfway = createTween(() => (open() ? 1 : 0))() === 0.5;
export const tint: Color3 = keyframes({ at: 0, value: new Color3() })(0);
const [, setAlpha] = createTweened(0);
setAlpha(0.5);
// @ts-expect-error A target keeps its type.
setAlpha(Vector2.one);
// @ts-expect-error A boolean cannot move.
createSpring(open);
// @ts-expect-error A target is a function.
createTween(1);

declare const holder: ValueHolder<string>;
declare const depot: Depot<{ gold: number }, { reset: () => { gold: number } }>;
export const text: string = fromHolder(holder)();
export const gold: number = fromDepot(depot, (state) => state.gold)();
export const state: { gold: number } = fromDepot(depot)();
// @ts-expect-error The selector gets the depot's state.
fromDepot(depot, (state) => state.gems);
// @ts-expect-error A holder is no depot.
fromDepot(holder);
