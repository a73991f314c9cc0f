import { expect, test } from "@studless/jest";
import {
  contentsOf,
  createEffect,
  createMutable,
  createRoot,
  mutate,
  unwrap,
} from "@studless/signals";

test("array methods that index, measure or iterate work on a mutable", () => {
  const list = createMutable([1, 2, 3, 4]);
  expect(list.map((n) => n * 2)).toEqual([2, 4, 6, 8]);
  expect(list.filter((n) => n > 2)).toEqual([3, 4]);
  expect(list.mapFiltered((n) => (n > 3 ? n : undefined))).toEqual([4]);
  expect(list.reduce((sum, n) => sum + n, 0)).toBe(10);
  expect([list.find((n) => n > 1), list.findIndex((n) => n > 1)]).toEqual([2, 1]);
  expect(list.some((n) => n === 4) && list.every((n) => n > 0) && !list.isEmpty()).toBe(true);

  const sizes = new Array<number>();
  createRoot(() => createEffect(() => sizes.push(list.size())));
  expect(list.pop()).toBe(4);
  expect(list.unorderedRemove(0)).toBe(1);
  list[list.size()] = 5;
  expect(unwrap(list)).toEqual([3, 2, 5]);
  expect(sizes).toEqual([4, 3, 2, 3]);
});

const REFUSED: Record<string, (list: number[]) => unknown> = {
  push: (list) => list.push(3),
  unshift: (list) => list.unshift(3),
  insert: (list) => list.insert(1, 3),
  shift: (list) => list.shift(),
  remove: (list) => list.remove(1),
  sort: (list) => list.sort(),
  clear: (list) => list.clear(),
  move: (list) => list.move(0, 0, 1, list),
  includes: (list) => list.includes(1),
  indexOf: (list) => list.indexOf(1),
  join: (list) => list.join(),
  spread: (list) => [...list],
};

for (const [name, use] of pairs(REFUSED)) {
  test(`${name} throws on a mutable, and works within mutate`, () => {
    const [plain, list] = [[2, 1], createMutable([2, 1])];
    expect(() => use(list)).toThrow("table expected");
    expect(mutate(list, use)).toEqual(use(plain));
    expect(contentsOf(list)).toEqual(plain);
  });
}

test("maps and sets are tracked", () => {
  const { scores, online } = createMutable({
    scores: new Map<string, number>(),
    online: new Set<string>(),
  });
  const seen = new Array<string>();
  createRoot(() => createEffect(() => seen.push(`${scores.size()} ${online.has("Ann")}`)));
  scores.set("Ann", 1);
  online.add("Ann");
  scores.delete("Ann");
  mutate(online, (draft) => draft.clear());
  expect(seen).toEqual(["0 false", "1 false", "1 true", "0 true", "0 false"]);
});
