import { createEffect } from "../../../signals/src";
import type { Row } from "./rows";

/** Gives an object its row's place, unless its LayoutOrder is not the one that we left there. */
function place(object: Instance, order: number, previous: number): void {
  if (order !== previous && object.IsA("GuiObject") && object.LayoutOrder === previous)
    object.LayoutOrder = order;
}

function collect(content: unknown, into: Instance[]): Instance[] {
  if (typeIs(content, "Instance")) into.push(content);
  else if (typeIs(content, "function")) collect(content(), into);
  else if (typeIs(content, "table"))
    for (const [, part] of content as Map<unknown, unknown>) collect(part, into);
  return into;
}

/** Orders what a row has just mounted, and whatever it mounts later. */
export function orderRow(row: Row, first: number): void {
  const content = row.content;
  if (typeIs(content, "Instance")) return place(content, first + row.position, 0);
  if (content === undefined) return;
  let objects: Instance[] = [];
  createEffect(() => {
    objects = collect(content, []);
    for (const object of objects) place(object, first + row.position, 0);
  });
  row.reorder = (order, previous) => {
    for (const object of objects) place(object, order, previous);
  };
}

export function moveRow(row: Row, position: number, first: number): void {
  const previous = first + row.position;
  if (row.reorder) row.reorder(first + position, previous);
  else if (typeIs(row.content, "Instance")) place(row.content, first + position, previous);
}
