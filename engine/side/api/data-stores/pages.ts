// Lists that arrive a page at a time. Each page is a request, and sees the store as it then is.
import type { Behaviour } from "../../tree/behaviour";
import { createNode } from "../../tree/class";
import { handleOf } from "../../tree/handle";
import type { Node } from "../../tree/node";
import { readProperty, writeProperty } from "../../tree/values";
import { numberArgument, stringArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { refuse } from "../../../cloud/data-stores/errors";
import { type Request, send } from "./requests";
import { startsWith } from "./stores";

export interface Listing<Item> {
  request: Request;
  pageSize: number;
  /** In any order. */
  items: () => Item[];
  precedes: (a: Item, b: Item) => boolean;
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

export function pagesOf<Item extends defined>(className: string, listing: Listing<Item>): Instance {
  const { request, pageSize, items, precedes, present, cursorOf } = listing;
  const node = createNode(className);
  let last = listing.start;
  let page: Item[] = [];
  const turn = () => {
    const rest = send(request, () =>
      items().filter((item) => last === undefined || precedes(last, item)),
    );
    page = rest.sort(precedes).filter((_, index) => index < pageSize);
    last = page[page.size() - 1];
    const isFinished = rest.size() <= pageSize;
    writeProperty(node, "IsFinished", isFinished);
    if (cursorOf) writeProperty(node, "Cursor", isFinished ? "" : cursorOf(last));
  };
  node.state = { turn, current: () => page.map((item) => present(item)) } satisfies Reader;
  turn();
  return handleOf(node);
}

/** Zero, like none, asks for the default. */
export function pageSizeArgument(value: unknown, position: number, byDefault: number): number {
  const size = math.floor(numberArgument(value ?? 0, position));
  if (size === 0) return byDefault;
  return size > 0 ? size : refuse(106);
}

/** The part of a listing that orders names, and resumes after the one that a cursor gives. */
export function byName(
  names: () => string[],
  prefixArgument: unknown,
  cursorArgument: unknown,
): Pick<Listing<string>, "start" | "items" | "precedes" | "cursorOf"> {
  const prefix = stringArgument(prefixArgument ?? "", 1);
  const cursor = stringArgument(cursorArgument ?? "", 3);
  const start = cursor.match("^after:(.+)$")[0] as string | undefined;
  if (cursor !== "" && start === undefined) refuse("InvalidExclusiveStartKey");
  return {
    start,
    items: () => names().filter((name) => startsWith(name, prefix)),
    precedes: (a: string, b: string) => a < b,
    cursorOf: (name: string) => `after:${name}`,
  };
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
