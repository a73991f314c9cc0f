// Lists that arrive a page at a time.
import { fail } from "../../../kernel/errors";
import type { Behaviour } from "../../tree/behaviour";
import { createNode } from "../../tree/class";
import { handleOf } from "../../tree/handle";
import type { Node } from "../../tree/node";
import { readProperty, writeProperty } from "../../tree/values";

export interface Paging<Item> {
  pageSize: number;
  /** Asks the backend for up to `count` items that follow `last`, after `skipped` in all. */
  fetch: (count: number, last: Item | undefined, skipped: number) => Item[];
  /** What a script gets for an item. */
  present: (item: Item) => defined;
  /** The first page starts after this item. */
  start?: Item;
  /** For the classes that have a `Cursor`. */
  cursorOf?: (item: Item) => string;
}

interface Reader {
  turn: () => void;
  current: () => defined[];
}

export function pagesOf<Item extends defined>(className: string, paging: Paging<Item>): Instance {
  const { pageSize, fetch, present, cursorOf } = paging;
  const node = createNode(className);
  let last = paging.start;
  let page: Item[] = [];
  let skipped = 0;
  const turn = () => {
    page = fetch(pageSize + 1, last, skipped);
    const isFinished = page.size() <= pageSize;
    if (!isFinished) page.pop();
    last = page[page.size() - 1];
    skipped += page.size();
    writeProperty(node, "IsFinished", isFinished);
    if (cursorOf) writeProperty(node, "Cursor", isFinished ? "" : cursorOf(last));
  };
  node.state = { turn, current: () => page.map((item) => present(item)) } satisfies Reader;
  turn();
  return handleOf(node);
}

/** Pages of a list of tables, which `request` gives whole each time. */
export function pagesOfList(
  className: string,
  pageSize: number,
  request: () => object[],
): Instance {
  return pagesOf<object>(className, {
    pageSize,
    fetch: (count, _, skipped) =>
      request().filter((_, index) => index >= skipped && index < skipped + count),
    present: (item) => table.clone(item),
  });
}

function advance(node: Node): void {
  if (readProperty<boolean>(node, "IsFinished")) fail("No pages to advance to.");
  (node.state as Reader).turn();
}

export const behaviours: Record<string, Behaviour> = {
  Pages: {
    methods: {
      GetCurrentPage: (node) => (node.state as Reader).current(),
      AdvanceToNextPageAsync: advance,
    },
  },
};
