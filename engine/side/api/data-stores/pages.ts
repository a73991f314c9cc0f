// The lists of data stores. Each page is a request, and sees the store as it then is.
import { refuse } from "../../../cloud/data-stores/errors";
import { selectFrom, type SortedList } from "../../../cloud/sorted-list";
import { numberArgument, stringArgument } from "../../../kernel/arguments";
import type { Paging } from "../cloud/pages";
import { type Request, send } from "./requests";
import { startsWith } from "./stores";

/** Zero, like none, asks for the default. */
export function pageSizeArgument(value: unknown, position: number, byDefault: number): number {
  const size = math.floor(numberArgument(value ?? 0, position));
  if (size === 0) return byDefault;
  return size > 0 ? size : refuse(106);
}

interface Names {
  request: Request;
  all: SortedList<string>;
  /** What goes before each name in `all`. */
  scope: string;
  isListed: (name: string) => boolean;
}

/** The part of a listing that finds names, and resumes after the one that a cursor gives. */
export function byName(
  { request, all, scope, isListed }: Names,
  prefixArgument: unknown,
  cursorArgument: unknown,
): Pick<Paging<string>, "start" | "fetch" | "cursorOf"> {
  const prefix = scope + stringArgument(prefixArgument ?? "", 1);
  const cursor = stringArgument(cursorArgument ?? "", 3);
  const start = cursor.match("^after:(.+)$")[0] as string | undefined;
  if (cursor !== "" && start === undefined) refuse("InvalidExclusiveStartKey");
  const nameOf = (path: string) => path.sub(scope.size() + 1);
  const find = (count: number, last: string | undefined) =>
    selectFrom(all, {
      isBelow: (path) => path < prefix || (last !== undefined && path <= scope + last),
      isAbove: (path) => !startsWith(path, prefix),
      matches: (path) => isListed(nameOf(path)),
      count,
    }).map(nameOf);
  return {
    start,
    fetch: (count, last) => send(request, () => find(count, last)),
    cursorOf: (name) => `after:${name}`,
  };
}
