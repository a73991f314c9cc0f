// What follows when a player answers a purchase prompt. It runs on the player's server.
import type { ItemKind, PurchasePrompt, Receipt } from "../../../../types/harness";
import { changeUser, userOf } from "../../../cloud/accounts/users";
import { receive } from "../../../cloud/backend";
import { placeIdOf, type Visit, visitOf } from "../../../cloud/presence";
import {
  type ItemId,
  itemOf,
  ownershipOf,
  owns,
  paidUntil,
  purchases,
  setOwned,
} from "../../../cloud/purchases/catalog";
import { addReceipt } from "../../../cloud/purchases/receipts";
import { thisSide } from "../../../host";
import { type Args, pack } from "../../../kernel/varargs";
import { nodeBehind } from "../../tree/handle";
import { writeProperty } from "../../tree/values";
import { after } from "../../tree/work";
import { fireOnBothSides } from "../cloud/answers";

type Status = Enum.MarketplaceItemPurchaseStatus["Name"];

/** Files a receipt. The server that its user is on, if any, is told. */
export function issue(facts: Parameters<typeof addReceipt>[0]): Receipt {
  const receipt = addReceipt(facts);
  visitOf(facts.userId)
    ?.server.importModule<typeof import("./receipts")>("side/api/purchases/receipts")
    .deliverReceipts(facts.userId);
  return receipt;
}

function receiptFor(userId: number, kind: Receipt["kind"], price: number) {
  const placeId = placeIdOf(thisSide);
  return { userId, kind, price, placeId, channel: "InExperience" } as const;
}

/** Takes the money and calls `grant`, unless a test makes that fail. */
function charge(userId: number, id: ItemId | undefined, grant: () => void): Status {
  const fault = receive(purchases, { method: "Purchase", userId, id });
  if (!fault || fault.isAfter) grant();
  return fault ? "SystemError" : "Success";
}

function buy(userId: number, kind: ItemKind, id: ItemId): Status {
  const { exists, isForSale, price } = itemOf(kind, id);
  if (!exists || !isForSale) return "NotForSale";
  if (owns(userId, kind, id)) return "AlreadyOwned";
  return charge(userId, id, () => {
    if (kind !== "Product") setOwned(userId, kind, id, true);
    else issue({ ...receiptFor(userId, "DeveloperProduct", price), productId: id as number });
  });
}

function buyInBulk(userId: number, { items = [] }: PurchasePrompt) {
  let spent = 0;
  const results = items.map(({ kind, id }) => {
    const status = buy(userId, kind, id);
    if (status === "Success") spent += itemOf(kind, id).price;
    return {
      type: Enum.MarketplaceProductType[kind === "Bundle" ? "AvatarBundle" : "AvatarAsset"],
      id: tostring(id),
      status: Enum.MarketplaceItemPurchaseStatus[status],
    };
  });
  return { RobuxSpent: spent, Items: results };
}

function transfer(userId: number, { id, receiverId, amount }: PurchasePrompt): void {
  const transferId = id as string;
  issue({ ...receiptFor(userId, "RobuxTransferSender", amount!), transferId });
  issue({ ...receiptFor(receiverId!, "RobuxTransferReceiver", amount!), transferId });
}

export function answer(visit: Visit, prompt: PurchasePrompt, isConfirmed: boolean): void {
  const { userId, player } = visit;
  const { kind } = prompt;
  const id = prompt.id as ItemId;
  const node = nodeBehind(player)!;
  const announce = (service: string, event: string, args: Args) =>
    after(purchases.latency, () => {
      // Until here, the server and the client still remember that a pass was not owned.
      purchases.answers.delete(visit);
      if (node.parent) fireOnBothSides(service, event, args, node);
    });
  const finish = (name: string, args: Args) =>
    announce("MarketplaceService", `Prompt${name}PurchaseFinished`, args);
  const buys = (item: ItemKind) => isConfirmed && buy(userId, item, id) === "Success";
  const pays = (grant: () => void) => isConfirmed && charge(userId, id, grant) === "Success";
  const announceSubscription = () =>
    announce("Players", "UserSubscriptionStatusChanged", pack(player, id));

  if (kind === "Product") {
    finish(kind, pack(userId, id, buys(kind)));
  } else if (kind === "GamePass" || kind === "Bundle" || kind === "Asset") {
    finish(kind === "Asset" ? "" : kind, pack(player, id, buys(kind)));
  } else if (kind === "Bulk") {
    const status = Enum.MarketplaceBulkPurchasePromptStatus[isConfirmed ? "Completed" : "Aborted"];
    const results = isConfirmed ? buyInBulk(userId, prompt) : { RobuxSpent: 0, Items: [] };
    finish(kind, pack(player, status, results));
  } else if (kind === "Subscription") {
    finish(kind, pack(player, id, isConfirmed));
    if (buys(kind)) announceSubscription();
  } else if (kind === "CancelSubscription") {
    const ownership = ownershipOf(userId, "Subscription", id);
    if (!isConfirmed || !ownership || ownership.ends !== undefined) return;
    ownership.ends = paidUntil(ownership);
    announceSubscription();
  } else if (kind === "Premium") {
    finish(kind, pack());
    if (userOf(userId).isPremium || !pays(() => changeUser(userId, { isPremium: true }))) return;
    writeProperty(node, "MembershipType", Enum.MembershipType.Premium);
    announce("Players", "PlayerMembershipChanged", pack(player));
  } else if (kind === "RobloxSubscription") {
    finish(kind, pack(player, isConfirmed));
    if (userOf(userId).hasRobloxSubscription) return;
    pays(() => {
      changeUser(userId, { hasRobloxSubscription: true });
      setOwned(userId, "Subscription", kind, true);
      writeProperty(node, "HasRobloxSubscription", true);
    });
  } else {
    pays(() => transfer(userId, prompt));
  }
}
