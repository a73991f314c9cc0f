import type { Behaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";
import { numberArgument, typedArgument } from "../../../kernel/arguments";
import { isInteger } from "../../../cloud/data-stores/contents";
import { refuse } from "../../../cloud/data-stores/errors";
import { pagesOf } from "./pages";
import { currentVersion, valueOf } from "../../../cloud/data-stores/storage";
import { keysOf, requestFor, storeOf } from "./stores";

const DEFAULT_PAGE = 50;
const MAX_PAGE = 100;

interface Score {
  key: string;
  value: number;
}

function isLower(a: Score, b: Score): boolean {
  return a.value !== b.value ? a.value < b.value : a.key < b.key;
}

function bound(name: string, value: unknown): number | undefined {
  return value === undefined || isInteger(value)
    ? value
    : refuse(106, `${name} must be an integer`);
}

function getSorted(
  node: Node,
  ascending: unknown,
  size: unknown,
  min: unknown,
  max: unknown,
): Instance {
  const store = storeOf(node);
  const isAscending = typedArgument("boolean", ascending, 1);
  const pageSize = math.floor(numberArgument(size ?? DEFAULT_PAGE, 2));
  if (!(pageSize >= 1 && pageSize <= MAX_PAGE)) refuse(106);
  const lowest = bound("MinValue", min) ?? -math.huge;
  const highest = bound("MaxValue", max) ?? math.huge;
  if (highest < lowest) refuse(107);
  const scoreOf = (key: string): Score => ({
    key,
    value: valueOf(currentVersion(store.bucket, store.prefix + key)) as number,
  });
  return pagesOf<Score>("DataStorePages", {
    request: requestFor("GetSortedAsync", store.bucket),
    pageSize,
    items: () =>
      keysOf(store)
        .map(scoreOf)
        .filter(({ value }) => value >= lowest && value <= highest),
    precedes: (a, b) => (isAscending ? isLower(a, b) : isLower(b, a)),
    present: (score) => table.clone(score),
  });
}

export const behaviours: Record<string, Behaviour> = {
  OrderedDataStore: { methods: { GetSortedAsync: getSorted } },
};
