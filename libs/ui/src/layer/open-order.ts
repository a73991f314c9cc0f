import { useMemo } from "@rbxts/react";

export interface Ordered {
  readonly order: number;
}

let opened = 0;

/**
 * A number that rises with each opening. It is taken while rendering: effects run children first,
 * which would put a parent above a child that opens with it.
 */
export function useOpenOrder(open: boolean): number {
  const taken = useMemo(() => ({ order: 0 }), []);
  return useMemo(() => (open ? (taken.order = ++opened) : taken.order), [open]);
}

export function insertInOrder<T extends Ordered>(stack: T[], entry: T): void {
  const above = stack.findIndex(({ order }) => order > entry.order);
  stack.insert(above < 0 ? stack.size() : above, entry);
}
