// The type of `harness.purchases`.
import type { ServiceHarness, UserTarget } from "./harness-services";

/** The names of `Enum.InfoType`. */
export type ItemKind = "Product" | "GamePass" | "Asset" | "Bundle" | "Subscription";

export interface ItemOptions {
  name?: string;
  description?: string;
  /** In Robux. By default 100. */
  price?: number;
  iconId?: number;
  /** The name of an `Enum.AssetType`. By default `"Hat"`. */
  assetType?: string;
  isForSale?: boolean;
  exists?: boolean;
}

export interface PurchasePrompt {
  kind:
    ItemKind | "Bulk" | "CancelSubscription" | "Premium" | "RobloxSubscription" | "RobuxTransfer";
  id?: number | string;
  /** Of a bulk purchase. */
  items?: { kind: "Asset" | "Bundle"; id: number }[];
  /** Of a transfer, as is `amount`. */
  receiverId?: number;
  amount?: number;
}

export interface Receipt {
  purchaseId: string;
  kind: "DeveloperProduct" | "RobuxTransferSender" | "RobuxTransferReceiver";
  userId: number;
  productId?: number;
  transferId?: string;
  price: number;
  placeId: number;
  channel: "InExperience" | "ExperienceDetailsPage";
  /** `"unhandled"`: Roblox closed it because the server had no callback, and the player got nothing. */
  status: "pending" | "granted" | "unhandled";
  /** How often a callback has been given it. */
  deliveries: number;
}

export type PurchaseMethod =
  /** The payment. Failing it closes the prompt as if nothing was bought. */
  | "Purchase"
  /** One delivery of a receipt. Failing it `"after"` loses the callback's answer. */
  | "ProcessReceipt"
  | "GetDeveloperProductsAsync"
  | "GetProductInfoAsync"
  | "GetRobloxSubscriptionDetailsAsync"
  | "GetSubscriptionProductInfoAsync"
  | "GetUserSubscriptionDetailsAsync"
  | "GetUserSubscriptionPaymentHistoryAsync"
  | "GetUserSubscriptionStatusAsync"
  | "GetUsersPriceLevelsAsync"
  | "PlayerOwnsAssetAsync"
  | "PlayerOwnsBundleAsync"
  | "PromptRobuxTransferAsync"
  | "RankProductsAsync"
  | "RecommendTopProductsAsync"
  | "UserOwnsGamePassAsync";

export interface PurchaseRequest {
  method: PurchaseMethod;
  userId?: number;
  /** The item's. */
  id?: number | string;
}

export interface PurchaseHarness extends ServiceHarness<PurchaseRequest> {
  setItem: (kind: ItemKind, id: number | string, options: ItemOptions) => void;
  /** As if bought or lost outside the game, so servers that have asked already do not notice. */
  setOwned: (user: UserTarget, kind: ItemKind, id: number | string, isOwned?: boolean) => void;
  owns: (user: UserTarget, kind: ItemKind, id: number | string) => boolean;
  /** Buys a developer product on the game's page, with no prompt. Returns the purchase's id. */
  buy: (user: UserTarget, productId: number) => string;
  /** What the player has before them. */
  prompt: (user: UserTarget) => PurchasePrompt | undefined;
  /** Of one user or of all, oldest first. */
  receipts: (user?: UserTarget) => Receipt[];
}
