import { misuse } from "../../../shared/misuse";
import { createEffect, createRoot, createSignal, onCleanup } from "../../../signals/src";
import { mount } from "../elements/mount";
import { currentParent } from "../elements/context";
import type { Element } from "../elements/element";
import { fill, Nesting } from "../elements/nesting";
import { orderList, reorder } from "../elements/order";
import { createTrigger } from "../hooks/listen";
import { asSettled, branch, settle } from "./branch";
import { matchByItem, matchByPosition, type Row } from "./rows";

type Render = (item: unknown, index: never) => Element;

interface ListOptions {
  /** The items, and what each one's index accessor gives if that is not its position. */
  read: () => LuaTuple<[items: readonly unknown[], keys?: readonly unknown[]]>;
  render: Render;
  fallback: () => Element;
  /** The first row's LayoutOrder. */
  order: number | false | undefined;
  /** Rows stay in place and their items change, rather than following their items. */
  isByPosition?: boolean;
}

export function rowRenderer(props: { Children: unknown }, name: string): Callback {
  const render = props.Children;
  if (typeIs(render, "function")) return render;
  return misuse(`${name} needs one child, a function that renders a row, got ${typeOf(render)}`);
}

function itemOf(row: Row): () => unknown {
  return () => (row.signal ??= createSignal(row.item))();
}

function keyOf(row: Row): () => unknown {
  return () => (row.signal ??= createSignal(row.key))();
}

/** Calls `resume` until it ends without an error, so that a bad row spares the rest. Throws the first. */
function runToEnd(resume: () => void): void {
  const [succeeded, problem] = pcall(resume);
  if (succeeded) return;
  while (!pcall(resume)[0]) continue;
  error(problem, 0);
}

/** Keeps one mounted row for each item. */
export function createList({ read, render, fallback, order, isByPosition }: ListOptions): Element {
  const home = currentParent();
  const rows: Row[] = [];
  const isEmpty = createSignal(false);
  const [trackRows, notifyRows] = createTrigger();
  const [parameters, isVariadic] = debug.info(render, "a");
  const wantsIndex = isVariadic || parameters > 1;

  // The same functions serve every row, to spare each its closures.
  let upcoming: Row | undefined;
  const buildRow = () => {
    const row = upcoming!;
    upcoming = undefined;
    const content = settle(
      isByPosition
        ? render(itemOf(row), row.key as never)
        : render(row.item, (wantsIndex ? keyOf(row) : undefined) as never),
    );
    row.content = content;
    return content;
  };
  const renderRow = (dispose: () => void) => {
    const row = upcoming!;
    row.dispose = dispose;
    fill(home, Nesting.InRow, buildRow);
  };
  const renderNew = () => {
    for (const row of rows) {
      if (row.dispose) continue;
      upcoming = row;
      // A root outlasts this run of the list's effect, yet waits for it: so a row whose item has
      // gone is disposed before it can update.
      createRoot(renderRow);
    }
  };
  onCleanup(() => {
    for (const row of rows) row.dispose?.();
    rows.clear();
  });

  let isMounted = false;
  createEffect(() => {
    const [items, keys] = read();
    const count = items.size();
    (isByPosition ? matchByPosition : matchByItem)(rows, items, count);

    let hasNew = false;
    for (const at of $range(0, count - 1)) {
      const row = rows[at];
      if (!row.dispose) hasNew = true;
      const key = keys ? keys[at] : at;
      if (row.key === key) continue;
      row.key = key;
      row.signal?.set(() => key);
    }
    isEmpty(count === 0);
    notifyRows();
    if (isMounted) reorder(home);
    isMounted = true;
    if (hasNew) runToEnd(renderNew);
  });
  const placeholder = branch(
    () => isEmpty(),
    (shows) => (shows ? fallback() : undefined),
  );
  mount(placeholder, home, true);

  const accessor = asSettled(() => {
    // The rows are in their parent already. Only a list that is used elsewhere hands them over.
    if (currentParent() === home) return undefined;
    trackRows();
    return [placeholder, ...rows.mapFiltered((row) => row.content as Element)];
  });
  orderList(accessor, { rows, fallback: placeholder, start: order }, home);
  return accessor;
}
