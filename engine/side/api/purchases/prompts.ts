// Putting a purchase prompt before a player. `checkout.ts` closes it.
import type { ItemKind, PurchasePrompt } from "../../../../types/harness";
import { newUuid } from "../../../cloud/ids";
import { visitOf } from "../../../cloud/presence";
import { purchases } from "../../../cloud/purchases/catalog";
import { prompts } from "../../../cloud/purchases/prompts";
import { thisSide } from "../../../host";
import { stringArgument, typedArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { enumArgument } from "../../../values/enum-argument";
import type { Behaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";
import { localPlayer, plays, requireSide } from "../../tree/role";
import { integerArgument, listArgument, playerArgument, userIdOf } from "../cloud/arguments";
import { send } from "../cloud/requests";

const MAX_BULK_ITEMS = 20;

/** A player who has left, or who has a prompt already, sees nothing. */
function open(given: unknown, prompt: PurchasePrompt): void {
  const player = playerArgument(given, 1);
  if (!plays("server") && player !== localPlayer()) {
    fail("A client can only prompt its own player to make a purchase");
  }
  const visit = visitOf(userIdOf(player), thisSide);
  if (visit && player.parent && !prompts.has(visit)) prompts.set(visit, prompt);
}

function prompter(kind: ItemKind) {
  return (_: Node, player: unknown, id: unknown) =>
    open(player, { kind, id: integerArgument(id, 2) });
}

function lineItem(value: unknown, position: number) {
  const { Type, Id } = typedArgument("table", value, position) as Record<string, unknown>;
  const isBundle = enumArgument("MarketplaceProductType", Type, position).Name === "AvatarBundle";
  return { kind: isBundle ? "Bundle" : "Asset", id: integerArgument(Id, position) } as const;
}

function promptBulk(_: Node, player: unknown, lineItems: unknown): void {
  requireSide("server", "PromptBulkPurchase can only be called from the server");
  const items = listArgument(lineItems, 2, lineItem);
  if (items.isEmpty() || items.size() > MAX_BULK_ITEMS) {
    fail(`PromptBulkPurchase takes between 1 and ${MAX_BULK_ITEMS} items`);
  }
  open(player, { kind: "Bulk", items });
}

function promptTransfer(_: Node, sender: unknown, receiver: unknown, robux: unknown): string {
  requireSide("server", "PromptRobuxTransferAsync can only be called from the server");
  const userId = userIdOf(playerArgument(sender, 1));
  const receiverId = integerArgument(receiver, 2);
  const amount = integerArgument(robux, 3);
  if (receiverId < 1 || amount < 1) fail("receiverUserId and amount must be positive integers");
  const id = send(purchases, { method: "PromptRobuxTransferAsync", userId }, newUuid);
  open(sender, { kind: "RobuxTransfer", id, receiverId, amount });
  return id;
}

export const behaviours: Record<string, Behaviour> = {
  MarketplaceService: {
    methods: {
      PromptProductPurchase: prompter("Product"),
      PromptGamePassPurchase: prompter("GamePass"),
      PromptPurchase: prompter("Asset"),
      PromptBundlePurchase: prompter("Bundle"),
      PromptBulkPurchase: promptBulk,
      PromptRobuxTransferAsync: promptTransfer,
      PromptPremiumPurchase: (_, player) => open(player, { kind: "Premium" }),
      PromptRobloxSubscriptionPurchase: (_, player) => open(player, { kind: "RobloxSubscription" }),
      PromptSubscriptionPurchase: (_, player, id) =>
        open(player, { kind: "Subscription", id: stringArgument(id, 2) }),
      PromptCancelSubscription: (_, player, id) =>
        open(player, { kind: "CancelSubscription", id: stringArgument(id, 2) }),
    },
  },
};
