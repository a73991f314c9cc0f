// What users have paid for, until a server says that it was granted.
import type { Receipt } from "../../../types/harness";
import { stateOf } from "../backend";
import { newToken } from "../ids";
import { purchases } from "./catalog";

/** Oldest first. */
export const receipts: Receipt[] = [];
const unresolved = stateOf<number, Receipt[]>(purchases);

purchases.onClear.push(() => receipts.clear());

export function addReceipt(facts: Omit<Receipt, "purchaseId" | "status" | "deliveries">): Receipt {
  const receipt: Receipt = { ...facts, purchaseId: newToken(), status: "pending", deliveries: 0 };
  receipts.push(receipt);
  unresolved.set(receipt.userId, [...unresolvedOf(receipt.userId), receipt]);
  return receipt;
}

export function unresolvedOf(userId: number): Receipt[] {
  return unresolved.get(userId) ?? [];
}

export function resolve(receipt: Receipt, status: Receipt["status"]): void {
  if (receipt.status === "pending") receipt.status = status;
  const others = unresolvedOf(receipt.userId).filter((other) => other !== receipt);
  unresolved.set(receipt.userId, others);
}
