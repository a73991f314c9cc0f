import { expect, test } from "@studless/jest";
import {
  batch,
  createContext,
  createEffect,
  createMemo,
  createRoot,
  createSignal,
  getOwner,
  on,
  onDispose,
  runWithOwner,
  useContext,
} from "@studless/signals";

/** Runs `body` in a root that is then disposed, and gives what it logged. */
function logOf(body: (log: (entry: defined) => void) => void): defined[] {
  const entries: defined[] = [];
  createRoot((dispose) => {
    body((entry) => entries.push(entry));
    dispose();
  });
  return entries;
}

test("a write inside a root takes effect at once", () => {
  const entries = logOf((log) => {
    const lives = createSignal(0);
    const doubled = createMemo(() => lives() * 2);
    createEffect(() => log(doubled.val));
    lives.val++;
    lives(1);
    log("written");
    lives.set((value) => value + 1);
    onDispose(() => log("disposed"));
  });
  expect(entries).toEqual([0, 2, "written", 4, "disposed"]);
});

test("a signal can be taken apart", () => {
  const entries = logOf((log) => {
    const { accessor, set } = createSignal(1, { eq: false });
    createEffect(() => log(accessor()));
    set((value) => value);
  });
  expect(entries).toEqual([1, 1]);
});

test("on isolates what a memo and an effect track", () => {
  const entries = logOf((log) => {
    const [ignored, tracked] = [createSignal(0), createSignal(0)];
    const sum = createMemo(on(tracked, (value) => value + ignored()));
    createEffect(
      on(
        () => sum(),
        () => log([sum.val, ignored.val]),
        { defer: true },
      ),
    );
    ignored.val++;
    tracked.val++;
  });
  expect(entries).toEqual([[2, 1]]);
});

test("in a batch, only set builds on an earlier write", () => {
  const lives = createSignal(0);
  batch(() => {
    lives.val++;
    lives.val++;
    lives.set((value) => value + 1);
  });
  expect(lives.peek).toBe(2);
});

test("an owner carries its contexts across an await", async () => {
  const Level = createContext(0);
  const [owner, dispose] = createRoot((dispose) => [Level.apply(1, getOwner), dispose] as const);
  await Promise.delay(0.1);
  expect(owner?.apply(() => useContext(Level))).toBe(1);
  expect(runWithOwner(owner, () => Level.getValue())).toBe(1);
  expect(useContext(Level)).toBe(0);
  dispose();
});

test("a provider reads its children under its value", () => {
  const Level = createContext(0);
  const props = setmetatable({ Value: 3 }, { __index: () => useContext(Level) });
  expect(Level.Provider(props as { Value: number; Children: unknown })).toBe(3);
});
