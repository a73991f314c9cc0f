import { newToken } from "../../../cloud/ids";
import { checkSortKey, encodeValue, valueOf } from "../../../cloud/memory-stores/contents";
import {
  enqueue,
  type Item,
  reads,
  remove,
  spend,
  type Structure,
} from "../../../cloud/memory-stores/storage";
import { selectFrom } from "../../../cloud/sorted-list";
import { numberArgument, requireArgument, stringArgument } from "../../../kernel/arguments";
import { currentFrame, framesIn } from "../../../kernel/clock";
import type { Behaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";
import { countArgument } from "../cloud/arguments";
import { pause } from "../cloud/requests";
import { expirationArgument, type Opened, request } from "./service";

const MAX_COUNT = 100;
const POLL_SECONDS = 2;

function visibleItems({ order }: Structure, count?: number): Item[] {
  return selectFrom(order, { matches: (item) => (item.hiddenUntil ?? 0) <= currentFrame(), count });
}

function add(queue: Node, value: unknown, expiration: unknown, rank: unknown): void {
  requireArgument(value, 1);
  const json = encodeValue(value);
  const seconds = expirationArgument(expiration, 2);
  const priority = checkSortKey(numberArgument(rank ?? 0, 3)) as number;
  request(queue, "AddAsync", undefined, (into) => enqueue(into, json, seconds, priority));
}

function read(
  queue: Node,
  size: unknown,
  allOrNothing: unknown,
  timeout: unknown,
): LuaTuple<unknown[]> {
  const count = countArgument(size, 1, MAX_COUNT);
  const least = allOrNothing === true ? count : 1;
  const seconds = numberArgument(timeout ?? -1, 3);
  const id = newToken();
  const attempt = (structure: Structure) => {
    const items = visibleItems(structure, count);
    if (items.size() < least) return [];
    spend(structure, items.size() - 1);
    const expiry = currentFrame() + framesIn((queue.state as Opened).invisibility);
    for (const item of items) item.hiddenUntil = expiry;
    reads.set(id, { items, expiry });
    return items;
  };
  // The caller waits, and not the backend, so that a cancelled thread takes no more items.
  for (let left = seconds < 0 ? math.huge : seconds; ; left -= POLL_SECONDS) {
    const items = request(queue, "ReadAsync", undefined, attempt);
    if (!items.isEmpty() || left <= 0)
      return $tuple(
        items.map((item) => valueOf(item)),
        id,
      );
    pause(math.min(left, POLL_SECONDS));
  }
}

function removeRead(queue: Node, given: unknown): void {
  const id = stringArgument(given, 1);
  request(queue, "RemoveAsync", undefined, (structure) => {
    const found = reads.get(id);
    if (!found || found.items[0].structure !== structure) return;
    reads.delete(id);
    if (found.expiry > currentFrame()) for (const item of found.items) remove(item);
  });
}

export const behaviours: Record<string, Behaviour> = {
  MemoryStoreQueue: {
    methods: {
      AddAsync: add,
      ReadAsync: read,
      RemoveAsync: removeRead,
      GetSizeAsync: (queue, excludeInvisible) =>
        request(queue, "GetSizeAsync", undefined, (structure) =>
          excludeInvisible === true ? visibleItems(structure).size() : structure.count,
        ),
    },
  },
};
