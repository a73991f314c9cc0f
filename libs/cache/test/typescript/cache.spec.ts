import DefaultCache, { Cache, type CacheStats } from "@studless/cache";
import { expect, test } from "@studless/jest";

test("a cache of Instances reserves, resets and grows", () => {
  const parts = new Cache(() => new Instance("Part"), 1, 1)
    .useResetMethod((part) => (part.Transparency = 1))
    .useGrowth(2);
  const [part, release] = parts.reserveNext();
  expect(parts.next()).never.toBe(part);
  release();
  expect(part?.Transparency).toBe(1);

  const stats: CacheStats = parts.stats();
  expect([stats.size, stats.reserved, parts.size()]).toEqual([2, 0, 2]);
});

test("the default export is the same class", () => {
  const cleaned: string[] = [];
  const words: Cache<string> = new DefaultCache(() => "word", 2, 1);
  const [word, locked] = words.useCleanupMethod((item) => cleaned.push(item)).peek();
  expect(word).toBe("word");
  expect(locked).toBe(false);
  words.destroy();
  expect(cleaned).toEqual(["word"]);
});
