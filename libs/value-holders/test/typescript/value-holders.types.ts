import { derive, LockableValueHolder, ValueHolder } from "@studless/value-holders";

const coins = new ValueHolder(0);
const name = LockableValueHolder.create("ana");

// @ts-expect-error The type comes from the first value.
coins.setValue("many");
// @ts-expect-error Only a lockable holder has a lock.
coins.mustTakeLock();
// @ts-expect-error tryTakeLock may give no key.
name.releaseLock(name.tryTakeLock());
// @ts-expect-error Only the holder fires its signal.
coins.valueChanged.fire(1, 0);
// @ts-expect-error The value is reached through methods alone.
coins.value = 1;
// @ts-expect-error A derived holder is read-only.
derive(coins, (count) => count + 1).setValue(1);
// @ts-expect-error Each value has the type of its source.
derive([coins, name], (count: number, who: number) => count + who);
// @ts-expect-error Equality compares results, not sources.
derive(coins, (count) => `${count}`, { equals: (left: number, right: number) => left === right });
