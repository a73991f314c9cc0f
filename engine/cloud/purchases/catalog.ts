// What can be bought, and who owns it.
import type { ItemKind, ItemOptions } from "../../../types/harness";
import { unixTime } from "../../kernel/clock";
import { createBackend, descriptionsOf, stateOf } from "../backend";

export type ItemId = number | string;

export interface Item extends Required<ItemOptions> {
  kind: ItemKind;
  id: ItemId;
}

export interface Ownership {
  /** Unix seconds, as is `ends`. */
  since: number;
  /** The end of a subscription that was cancelled. */
  ends?: number;
}

export const purchases = createBackend();

const items = descriptionsOf<string, Item>(purchases);
const owned = stateOf<string, Ownership>(purchases);

export function itemOf(kind: ItemKind, id: ItemId): Item {
  return (
    items.get(`${kind} ${id}`) ?? {
      kind,
      id,
      name: `${kind} ${id}`,
      description: "",
      price: 100,
      iconId: 0,
      assetType: "Hat",
      isForSale: true,
      exists: typeIs(id, "string") ? id !== "" : id > 0,
    }
  );
}

export function describeItem(kind: ItemKind, id: ItemId, options: ItemOptions): void {
  items.set(`${kind} ${id}`, { ...itemOf(kind, id), ...options });
}

/** Those that a test has described, by id. */
export function describedItems(kind: ItemKind): Item[] {
  return [...items]
    .map(([, item]) => item)
    .filter((item) => item.kind === kind && item.exists)
    .sort((a, b) => (a.id as number) < (b.id as number));
}

/** It outlasts a subscription. */
export function ownershipOf(userId: number, kind: ItemKind, id: ItemId): Ownership | undefined {
  return owned.get(`${userId} ${kind} ${id}`);
}

export function owns(userId: number, kind: ItemKind, id: ItemId): boolean {
  const ownership = ownershipOf(userId, kind, id);
  return ownership !== undefined && (ownership.ends ?? math.huge) > unixTime();
}

export function setOwned(userId: number, kind: ItemKind, id: ItemId, isOwned: boolean): void {
  const key = `${userId} ${kind} ${id}`;
  if (!isOwned) owned.delete(key);
  else if (!owns(userId, kind, id)) owned.set(key, { since: math.floor(unixTime()) });
}

export const CYCLE_SECONDS = 30 * 24 * 3600;

/** When the cycle that a subscription has last paid for ends. */
export function paidUntil({ since, ends }: Ownership): number {
  return ends ?? since + ((unixTime() - since).idiv(CYCLE_SECONDS) + 1) * CYCLE_SECONDS;
}
