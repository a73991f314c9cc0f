import { createSelector, Depot, type StateOf, useDepot } from "@studless/depot";

type Equal<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Expect<T extends true> = T;

interface Door {
  open: boolean;
}
interface DoorActions {
  set: (state: Door, open: boolean) => Door;
}

const door = new Depot<Door, DoorActions>({
  initialState: { open: false },
  mutator: { set: (_, open) => ({ open }) },
});
const money = new Depot({
  initialState: { gold: 0 },
  mutator: { earn: (state, amount: number, _note?: string) => ({ gold: state.gold + amount }) },
});
const root = Depot.Combine({ house: Depot.Combine({ door }), money });
type Root = StateOf<typeof root>;

root.dispatch("set", true);
root.dispatch("earn", 1, "tip");
Depot.Combine({ money }, [(_, state) => state.money.gold > 0]);
Depot.Combine<{ door: Door }, DoorActions>({ door }).dispatch("set", false);

const summary = createSelector(
  [(state: Root) => state.money.gold, (state: Root) => state.house.door.open],
  (gold, open) => ({ gold, open }),
);
export const gold = useDepot(root, (state) => state.money.gold);
export const whole = useDepot(door);

export type Checks = [
  Expect<Equal<Root, { house: { door: Door }; money: { gold: number } }>>,
  Expect<Equal<ReturnType<typeof summary>, { gold: number; open: boolean }>>,
  Expect<Equal<typeof gold, number>>,
  Expect<Equal<typeof whole, Readonly<Door>>>,
];

// @ts-expect-error An unknown action
root.dispatch("spend", 1);
// @ts-expect-error A wrong payload
root.dispatch("earn", "1");
// @ts-expect-error A missing payload
root.dispatch("set");
// @ts-expect-error Another depot's action
door.dispatch("earn", 1);
// @ts-expect-error An action that listeners never hear
door.listen((action) => action === "earn");
// @ts-expect-error A selector of another state
door.subscribe(summary, () => {});
// @ts-expect-error Read-only state
door.getState().open = true;
// @ts-expect-error Middleware without an answer
door.addMiddleware(() => {});
// @ts-expect-error A mutator that returns another shape
new Depot({ initialState: { gold: 0 }, mutator: { spoil: () => "gold" } });
// @ts-expect-error A part of another state
Depot.Combine<{ door: Door }, DoorActions>({ door: money });
