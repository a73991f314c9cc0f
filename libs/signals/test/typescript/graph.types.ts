import { createContext, createEffect, createMemo, createSignal, on } from "@studless/signals";

const count = createSignal(0);
const label = createMemo(on(count, (value) => `${value + 1}`));
export const text: string = label();
export const total: number = createMemo((sum) => sum + count(), 0).val;
export const latest: number = createEffect(() => count())();

// @ts-expect-error A signal keeps its type.
count("one");
// @ts-expect-error So does an update.
count.set(() => "one");
// @ts-expect-error A memo cannot be assigned.
label.val = "";
// @ts-expect-error Nor called with a value.
label("");
// @ts-expect-error `peek` only reads.
count.peek = 1;
// @ts-expect-error Without an initial value, there may be no previous one.
createMemo<number>((sum) => sum + 1);
// @ts-expect-error A context keeps its type.
createContext(0).populate("one");
