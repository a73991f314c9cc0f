import { createSelector, Depot } from "@studless/depot";
import { expect, test } from "@studless/jest";

function createShop() {
  const money = new Depot({
    initialState: { gold: 0 },
    mutator: { earn: (state, amount: number) => ({ gold: state.gold + amount }) },
  });
  const sign = new Depot({
    InitialState: { text: "" },
    Mutator: { write: (_, text: string) => ({ text }) },
  });
  return Depot.Combine({ money, sign });
}

test("async middleware that never waits commits before dispatch returns", () => {
  const shop = createShop();
  shop.addMiddleware(async (_, state) => state.money.gold >= 0);
  expect(shop.dispatch("earn", 5).status).toBe("committed");
  expect(shop.dispatch("earn", -9).status).toBe("vetoed");
  expect(shop.getState().money.gold).toBe(5);
});

test("overlapping dispatches lose no update", () => {
  const shop = createShop();
  shop.addMiddleware(async () => {
    await Promise.delay(1);
    return true;
  });
  shop.dispatch("earn", 1);
  shop.dispatch("write", "Open");
  expect(shop.dispatch("earn", 2).await()).toBe("committed");
  expect(shop.getState()).toEqual({ money: { gold: 3 }, sign: { text: "Open" } });
});

test("a rejected or cancelled Promise fails its dispatch alone", () => {
  const shop = createShop();
  const [early, late] = [new Promise<boolean>(() => {}), new Promise<boolean>(() => {})];
  early.cancel();
  const answers = [late, early, Promise.reject("no") as Promise<boolean>, Promise.resolve(true)];
  shop.addMiddleware(() => answers.shift()!);
  const outcomes = [1, 2, 4, 8].map((amount) => shop.dispatch("earn", amount));
  late.cancel();
  expect(outcomes.map((each) => each.await())).toEqual(["failed", "failed", "failed", "committed"]);
  expect(outcomes[2].reason).toBe("no");
  expect(shop.getState().money.gold).toBe(8);
});

test("subscribes to a memoised selector", () => {
  const shop = createShop();
  type State = typeof shop.initialState;
  const price = createSelector([(state: State) => state.money.gold], (gold) => [gold * 2]);
  const heard = new Array<number>();
  shop.subscribe(price, ([value]) => heard.push(value));
  shop.batch(() => {
    shop.dispatch("earn", 1);
    shop.dispatch("earn", 2);
  });
  shop.dispatch("write", "Sale");
  expect(heard).toEqual([6]);
});

test("a state that is a Map or a Set can be iterated", () => {
  const bank = new Depot({ initialState: new Map([[1, 5]]), mutator: {} });
  const seen = new Depot({ initialState: new Set([2]), mutator: {} });
  let total = 0;
  bank.listen((_, state) => {
    for (const [id, gold] of state) total += id + gold;
  });
  bank.setState(bank.getState());
  for (const id of seen.getState()) total += id;
  expect(total).toBe(8);
});
