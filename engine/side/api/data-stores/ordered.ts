import type { Behaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";
import { numberArgument, typedArgument } from "../../../kernel/arguments";
import { isInteger } from "../../../cloud/data-stores/contents";
import { refuse } from "../../../cloud/data-stores/errors";
import { isLower, rankingOf, type Score } from "../../../cloud/data-stores/rankings";
import { selectFrom } from "../../../cloud/sorted-list";
import { pagesOf } from "../cloud/pages";
import { send } from "./requests";
import { requestFor, storeOf } from "./stores";

const DEFAULT_PAGE = 50;
const MAX_PAGE = 100;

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
  const find = (count: number, last: Score | undefined) =>
    selectFrom(rankingOf(store.bucket, store.prefix), {
      isBelow: (score) => score.value < lowest || (isAscending && !!last && !isLower(last, score)),
      isAbove: (score) =>
        score.value > highest || (!isAscending && !!last && !isLower(score, last)),
      isDescending: !isAscending,
      count,
    });
  return pagesOf<Score>("DataStorePages", {
    pageSize,
    fetch: (count, last) =>
      send(requestFor("GetSortedAsync", store.bucket), () => find(count, last)),
    present: (score) => table.clone(score),
  });
}

export const behaviours: Record<string, Behaviour> = {
  OrderedDataStore: { methods: { GetSortedAsync: getSorted } },
};
