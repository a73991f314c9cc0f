import { expect, test } from "@studless/jest";
import type {
  ILockableValueHolder,
  IReadonlyValueHolder,
  IValueHolder,
} from "@studless/value-holders";
import { derive, LockableValueHolder, ValueHolder } from "@studless/value-holders";

test("a holder is written, watched and waited for", () => {
  const coins: IValueHolder<number> = new ValueHolder(1);
  const gains: number[] = [];
  const connection = coins.valueChanged.Connect((now, before) => gains.push(now - before));
  task.defer(() => coins.updateValue((count) => count + 4));
  const [now, before] = coins.valueChanged.Wait();
  connection.Disconnect();
  coins.setValue(0);
  expect([now, before]).toEqual([5, 1]);
  expect(gains).toEqual([4]);
});

test("withLock returns a value or a tuple, and releases on a throw", () => {
  const map: ILockableValueHolder<string> = LockableValueHolder.create("lobby");
  const [name, players] = map.withLock((key) => {
    map.setValue("arena", key);
    return $tuple(map.getValue(), 8);
  });
  expect([name, players]).toEqual(["arena", 8]);
  expect(map.withLock(() => map.isLocked())).toBe(true);
  expect(() => map.withLock(() => error("no such map"))).toThrow("no such map");
  expect(map.isLocked()).toBe(false);
});

test("derive takes sources of different types", () => {
  const name = ValueHolder.create<string | undefined>(undefined);
  const level = new LockableValueHolder(1);
  const label: IReadonlyValueHolder<string> = derive(
    [name, derive(level, (value) => value * 10)],
    (who, power) => `${who?.upper() ?? "?"} ${power + 1}`,
  );
  expect(label.getValue()).toBe("? 11");
  name.setValue("ana");
  level.setValue(2);
  expect(label.getValue()).toBe("ANA 21");
});
